@node "%~dp0specgraph" %*
