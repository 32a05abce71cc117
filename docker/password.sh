#!/bin/sh
# Sourced by both servers' scripts.

password_file=/data/password

# There is no default password: without NUMERALS_PASSWORD, a new database gets a random one.
choose_password() {
    printf '%s\n' "${NUMERALS_PASSWORD:-$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')}" >"$password_file"
    echo "The password of user numerals is in $password_file."
}
