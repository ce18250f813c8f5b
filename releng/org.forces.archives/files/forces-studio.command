#!/bin/sh
exec "$(dirname "$0")/forces" studio "$@"
