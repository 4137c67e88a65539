# The editor, in Chromium. ONLY=PATTERN picks tests by name, and SCREENSHOTS=FOLDER keeps a picture of each failure.
set -eu
cd "$ROOT"

# The bundle stands where its imports can be found.
bundle=$(mktemp node_modules/.browser-tests.XXXXXX.mjs)
trap 'rm -f "$bundle"' EXIT
node_modules/.bin/esbuild tests/browser/all.ts --bundle --platform=node --format=esm --packages=external >"$bundle"
node --test-reporter=spec --test-name-pattern="${ONLY:-.}" "$bundle"
