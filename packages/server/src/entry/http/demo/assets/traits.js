const list = document.getElementById('traits');

function describe(value) {
  if (Array.isArray(value)) return value.join(', ') || '—';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function append(tag, text) {
  list.appendChild(document.createElement(tag)).textContent = text;
}

// The script's tag is async, so it may not have run yet.
window.addEventListener('load', async () => {
  const traits = (await window.riskgate?.collect()) ?? {};
  for (const name of Object.keys(traits).sort()) {
    const value = traits[name];
    if (value === undefined) continue;
    append('dt', name);
    append('dd', describe(value));
  }
});
