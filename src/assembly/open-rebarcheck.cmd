@echo off
rem Double-click this to use rebarcheck in your browser. Close its window to stop.
call "%~dp0bin\rebarcheck.cmd" serve --open
if errorlevel 1 pause
