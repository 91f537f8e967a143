@echo off
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xms96m -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dsun.reflect.inflationThreshold=1000 %JAVA_OPTS% --module-path "%LIB%\javafx" --add-modules javafx.controls -cp "%LIB%\*" org.panelbench.Main %*
exit /b %ERRORLEVEL%
