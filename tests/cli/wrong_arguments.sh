# No function crashes, hangs or leaks on wrong arguments. It tells most under the sanitizers.
# ONLY=PATTERN picks functions by name.
set -eu
mkdir calls tests
"$SCILET" "$ROOT/tests/cli/fixtures/write_wrong_calls.sce"
"$SCILET" test tests --timeout "${SECONDS_EACH:-300}"
