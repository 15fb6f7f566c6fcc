import { type Markup, markup, webPage } from '../markup.js';
import type { Reply } from '../site.js';
import { BLUE_SHIELD_ORIGIN } from './policy.js';

/** The username and password form, among links that look like its button. */
export function passwordPage(action: string, alert?: string, username = ''): Reply {
  const lookAlikes = ['member', 'broker', 'employer'].map(
    (role) => markup`<a role="button" href="${BLUE_SHIELD_ORIGIN}/en/${role}">Log in as ${role}</a>`,
  );
  return signInPage(
    'Provider login',
    alert,
    markup`<nav>${lookAlikes}</nav>
<form method="post" action="${action}">
<label for="username">Username</label><input id="username" name="pf.username" type="text" value="${username}">
<label for="password">Password</label><input id="password" name="pf.pass" type="password">
<button type="button" id="toggle">Show</button>
<button type="submit" name="pf.ok" value="clicked">Log in</button>
</form>
<a href="${BLUE_SHIELD_ORIGIN}/en/provider/forgot-password">Forgot your password?</a>
<a href="${BLUE_SHIELD_ORIGIN}/en/provider/forgot-username">Forgot your username?</a>
<script>document.getElementById('toggle').onclick = ({ target }) => {
  const field = document.getElementById('password');
  [field.type, target.textContent] = field.type === 'password' ? ['text', 'Hide'] : ['password', 'Show'];
};</script>`,
  );
}

/** The form for the emailed code. The real one has not been seen. */
export function codePage(action: string, alert?: string): Reply {
  return signInPage(
    '2-step verification',
    alert,
    markup`<p>We emailed you six digits.</p>
<form method="post" action="${action}">
<label for="otp">Verification code</label>
<input id="otp" name="otp" type="text" inputmode="numeric" autocomplete="one-time-code" maxlength="6">
<input id="remember" name="rememberDevice" type="checkbox"><label for="remember">Remember this device</label>
<button type="submit">Verify</button>
</form>`,
  );
}

/** The answer to a sign-in that was never begun, or is already over. */
export function expiredPage(): Reply {
  return { ...signInPage('Page expired', 'Start again from the page that you wanted.'), status: 400 };
}

function signInPage(heading: string, alert?: string, body?: Markup): Reply {
  return webPage(
    heading,
    markup`<main><h1>${heading}</h1>${alert && markup`<p role="alert">${alert}</p>`}${body}</main>`,
  );
}
