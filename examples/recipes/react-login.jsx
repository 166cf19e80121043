// With `?.`, the form also works when the script is blocked.
export default function Login() {
  async function logIn(event) {
    event.preventDefault();
    const body = new FormData(event.target);
    const token = (await window.riskgate?.token('login')) ?? '';
    await fetch('/login', { method: 'POST', headers: { 'X-Riskgate-Token': token }, body });
  }
  return (
    <form onSubmit={logIn}>
      <input name="account" />
      <button>Log in</button>
    </form>
  );
}
