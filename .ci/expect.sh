# Usage: expect WHAT EXPECTED ACTUAL
expect() {
  [ "$2" = "$3" ] || { printf '%s: expected\n%s\nbut got\n%s\n' "$1" "$2" "$3" >&2; exit 1; }
  echo "ok: $1"
}
