import escapeHtml from 'escape-html';
import { frame, WAITING_SCRIPT } from './frame';

export interface SignInForm {
  offersPassword: boolean;
  offersProvider: boolean;
  name?: string;
  note?: string;
  error?: string;
}

const errorBox = (text: string) => `<p class="error" role="alert">${escapeHtml(text)}</p>`;

export function signInPage({ offersPassword, offersProvider, name = '', note, error }: SignInForm): string {
  const passwordForm = `<form method="post" action="/team/sign-in">
<label>User name
<input name="name" value="${escapeHtml(name)}" autocomplete="username" autocapitalize="none" required ${name ? '' : 'autofocus'}>
</label>
<label>Password
<input name="password" type="password" autocomplete="current-password" required ${name ? 'autofocus' : ''}>
</label>
<button class="button">Sign in</button>
</form>`;
  const parts = [
    note && `<p class="note" role="status">${escapeHtml(note)}</p>`,
    error && errorBox(error),
    offersPassword && passwordForm,
    offersProvider && `<a class="button ${offersPassword ? 'secondary' : ''}" href="/team/oidc">Use single sign-on</a>`,
  ];
  return frame('Sign in', parts.filter(Boolean).join('\n'));
}

export function signOutPage(name: string): string {
  return frame(
    'Sign out',
    `<p>You are signed in as <strong>${escapeHtml(name)}</strong>. Your saved files stay on the server.</p>
<form method="post" action="/team/sign-out"><button class="button" autofocus>Sign out</button></form>
<a class="button secondary" href="/">Back to the IDE</a>`,
  );
}

export function progressPage(name: string): string {
  return frame(
    'Starting your IDE',
    `<p role="status">Signed in as <strong>${escapeHtml(name)}</strong>. The IDE opens here when it is ready.</p>
<progress aria-label="Starting"></progress>
<script>${WAITING_SCRIPT}</script>`,
  );
}

export function failurePage(failure: string): string {
  return frame(
    'Your IDE could not start',
    `${errorBox(failure)}
<p>Your saved files are safe. If this happens again, show this page to your administrator.</p>
<form method="post" action="/team/retry"><button class="button" autofocus>Try again</button></form>
<a class="button secondary" href="/team/sign-out">Sign out</a>`,
  );
}
