@echo off
call "%~dp0forces.cmd" studio %*
