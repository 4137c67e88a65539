# The editor, in Chromium. ONLY=PATTERN picks tests by name, and SCREENSHOTS=FOLDER keeps a picture of each failure.
set -eu
cd "$ROOT"
node_modules/.bin/esbuild tests/browser/all.ts --bundle --platform=node --format=esm --packages=external |
    node --input-type=module --test-reporter=spec --test-name-pattern="${ONLY:-.}"
