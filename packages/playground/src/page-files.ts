const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#4f5bd5"/>
<path d="M7 15l8-8M8 24L24 8M17 25l8-8" stroke="#fff" stroke-width="3.5" stroke-linecap="round"/></svg>`;

/** The id of what the page shows until its script has arrived and started. */
export const LOADING_ID = 'loading';

const LOADING_STYLES = `#${LOADING_ID} { position: fixed; inset: 0; display: grid; place-content: center; margin: 0; font: 18px system-ui, sans-serif; }`;

/** The page that runs the module at the path `script`, and what else it asks for, by the path in the URL. */
export function pageFiles(script: string): Map<string, { readonly type: string; readonly body: string }> {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="color-scheme" content="light dark">
<title>Twill playground</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/loading.css">
<script type="module" src="${encodeURI(script)}"></script>
<noscript>The Twill playground needs JavaScript.</noscript>
<p id="${LOADING_ID}" role="status">Loading the playground…</p>
</html>
`;
  return new Map([
    ['/', { type: 'text/html; charset=utf-8', body: html }],
    ['/loading.css', { type: 'text/css; charset=utf-8', body: LOADING_STYLES }],
    ['/icon.svg', { type: 'image/svg+xml', body: ICON }],
  ]);
}
