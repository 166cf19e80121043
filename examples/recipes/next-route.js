// app/api/login/route.js in Next.js. Any handler that takes a Request works the same way.
import { createGuard } from 'riskgate/fetch';

const { RISKGATE_URL: url, RISKGATE_KEY: key } = process.env;
const guard = createGuard({ url, key, whenDown: 'review' });

export async function POST(request) {
  const { refusal } = await guard('login', request, { fields: { account_id: 'username' } });
  if (refusal) return refusal;
  const form = await request.formData();
  return Response.json({ hello: form.get('username') });
}
