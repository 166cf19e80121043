<script setup>
// With `?.`, the form also works when the script is blocked.
async function logIn(event) {
  const body = new FormData(event.target);
  const token = (await window.riskgate?.token('login')) ?? '';
  await fetch('/login', { method: 'POST', headers: { 'X-Riskgate-Token': token }, body });
}
</script>

<template>
  <form @submit.prevent="logIn"><input name="account" /><button>Log in</button></form>
</template>
