#!/bin/sh
# The client travels in the archive, and needs only Python 3.9 or later. Install here
# whatever builds your students' programs, such as gcc and libc6-dev.
set -eu
command -v python3 || { apt-get update && apt-get install -y python3; }
