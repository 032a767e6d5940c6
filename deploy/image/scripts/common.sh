#!/bin/sh
# What the SD image's scripts share. They run as root.
# shellcheck disable=SC2034
card=/boot/firmware
system=/data/system
reports=/data/module/reports
report_name=paneltwin-report.txt

# The card is writable only for as long as this takes, and only if the file would change.
# usage: put_on_card SOURCE NAME
put_on_card() {
  cmp -s "$1" "$card/$2" || (
    flock 8
    mount -o remount,rw "$card"
    trap 'mount -o remount,ro "$card"' EXIT
    cp "$1" "$card/$2.new" && sync "$card/$2.new" && mv "$card/$2.new" "$card/$2"
  ) 8>/run/paneltwin-card.lock
}

# Prints the reports that exist. The module writes them, so they are read with its rights.
print_reports() {
  for name in "$@"; do
    setpriv --reuid paneltwin --regid paneltwin --clear-groups cat "$reports/$name.txt" 2>/dev/null || true
  done
}

# Prints the path of a folder's settings file, under any name that the module accepts.
settings_in() {
  find "$1" -maxdepth 1 \( -iname paneltwin.toml -o -iname paneltwin.toml.txt \) | sort | head -n 1
}
