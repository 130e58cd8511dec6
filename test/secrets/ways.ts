const python = (code) =>
  `python3 -c 'import base64, html, json, os, shlex, urllib.parse as u; P = os.environ["PASSWORD"]; print(${code})'`;
const node = (code) => `node -p 'const { PASSWORD: P, DATABASE_URL } = process.env; ${code}'`;
const curl = (args) => `curl -q --noproxy '*' -sv ${args} 2>&1 | grep '^>'`;

/** Everyday ways for a secret to reach a log, each with its bash command. */
export const WAYS = {
  '`echo`': 'echo "$TOKEN"',
  '`printf | base64`': 'printf %s "$TOKEN" | base64',
  '`echo | base64`': 'echo "$TOKEN" | base64',
  'Base64 in the middle of a line, wrapped at 76': 'echo "https://x-access-token:$TOKEN@github.com" | base64',
  '`openssl base64`, wrapped at 64': 'echo "Authorization: Bearer $TOKEN" | openssl base64',
  'Base64 of a whole JSON secret': 'echo "$JSON" | base64',
  'URL-safe base64': python('base64.urlsafe_b64encode(P.encode()).decode().rstrip("=")'),
  'Base64 twice, as in a Docker pull secret': `jq -nj --arg a "ci:$TOKEN" '{auth: ($a | @base64)} | @json | @base64'`,
  'Base64 of UTF-16, as PowerShell has it': 'echo "login $TOKEN" | iconv -t UTF-16LE | base64 -w0',
  '`curl -v -u`': curl('-u "deploy:$TOKEN" "$SERVER"'),
  '`curl -v` with a password from a URL': curl(
    '"${SERVER/:\\/\\//://$(echo "$DATABASE_URL" | cut -d/ -f3 | cut -d@ -f1)@}"',
  ),
  '`curl -v --data-urlencode`': curl('-G --data-urlencode "p=$PASSWORD" "$SERVER"'),
  '`curl -v` with a JSON field in a header': curl('-H "X-Key: $(jq -r .client_secret <<< "$JSON")" "$SERVER"'),
  '`xxd`': 'echo "$TOKEN" | xxd',
  '`xxd -p`': 'echo "$TOKEN" | xxd -p',
  '`xxd` of a dotenv file': 'echo "$DOTENV" | xxd',
  '`hexdump -C`': 'printf %s "$PASSWORD" | hexdump -C',
  '`od -c`': 'echo "$TOKEN" | od -c',
  '`od -An -tx1`': 'echo "$TOKEN" | od -An -tx1',
  'Upper-case hex': python('P.encode().hex().upper()'),
  '`jq @uri`': `jq -nr 'env.PASSWORD | @uri'`,
  '`encodeURIComponent`': node('encodeURIComponent(P)'),
  '`URLSearchParams`': node('String(new URLSearchParams({ P }))'),
  "Python's `quote`": python('u.quote(P)'),
  '`jq`': `jq -n '{p: env.PASSWORD}'`,
  "Python's `json.dumps`": python('json.dumps(P)'),
  'JSON inside JSON': `jq -n '{p: env.PASSWORD} | @json'`,
  "Python's `repr`": python('repr(P)'),
  '`html.escape`': python('html.escape(P)'),
  '`jq @csv`': `jq -nr '[env.PASSWORD] | @csv'`,
  '`set -x`': '(set -x; : login "$PASSWORD")',
  '`printf %q`': 'printf %q "$PASSWORD"',
  '`declare -p`': 'declare -p PASSWORD',
  '`shlex.quote`': python('shlex.quote(P)'),
  '`set -x` while a dotenv secret is sourced': '(set -x; . <(echo "$DOTENV")) 2>&1 | grep API_KEY',
  '`jq -c` of a JSON secret': 'jq -c . <<< "$JSON"',
  'A PEM key out of a JSON secret': 'jq -r .private_key <<< "$JSON"',
  'A field of a YAML secret': `echo "$YAML" | awk -F'"' '/token/ { print $2 }'`,
  "A URL's password, decoded": node('decodeURIComponent(new URL(DATABASE_URL).password)'),
  'A connection string, field by field': `echo "$CONNECTION" | cut -d'"' -f2`,
  '`base64 -d`': 'echo "$ENCODED" | base64 -d',
  '`base64 -d | jq`': 'echo "$ENCODED" | base64 -d | jq -r .password',
  'Upper case': 'echo "${TOKEN^^}"',
  '`fold`': 'echo "token: $TOKEN" | fold -w 30',
};

/** Hidden in a log, but no whole secret, which is what a scan looks for. */
export const FRAGMENTS = {
  'Cut short': 'echo "${TOKEN:0:20}..."',
  'Split by colour codes': 'echo "$TOKEN" | grep --color=always "${TOKEN:16:10}"',
};

/** What is known to stay visible. */
export const LIMITS = {
  'Base64 wrapped 4 bytes before the end': 'echo "machine ci password  $TOKEN" | base64',
  '`xxd` of other text that holds the secret': 'echo "api-token=$TOKEN" | xxd',
  'The last 4 characters': 'echo "...${TOKEN: -4}"',
  '`base32`': 'echo "$TOKEN" | base32',
  '`rev`': 'echo "$TOKEN" | rev',
};
