# Every public function has help with call forms, a text and an example, and the example runs.
set -eu
mkdir examples tests
"$SCILET" "$ROOT/tests/cli/fixtures/write_examples.sce"
"$SCILET" test tests
