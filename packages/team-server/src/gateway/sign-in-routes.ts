import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AccountsFile, User } from '../accounts/accounts-file';
import type { AuditLog } from '../audit-log';
import { type SignInForm, signInPage } from '../pages/pages';
import type { OpenIdSignIn } from '../sign-in/open-id-sign-in';
import type { PasswordSignIn } from '../sign-in/password-sign-in';
import type { Ending, Session, Sessions } from '../sign-in/sessions';
import { SignInRefusal } from '../sign-in/sign-in-refusal';
import { redirect, sendPage } from './responses';
import type { Site } from './site';

export interface SignInServices {
  site: Site;
  accounts: AccountsFile;
  audit: AuditLog;
  sessions: Sessions;
  passwords: PasswordSignIn;
  openId?: OpenIdSignIn;
}

const CALLBACK_PATH = '/team/oidc/callback';
const TICKET_SECONDS = 600;
const LONGEST_FORM = 4096;

const EXPLANATIONS: Record<Ending | 'forgotten', string> = {
  expired: 'Your sign-in has expired. Sign in again.',
  revoked: 'Your password or account was changed. Sign in again.',
  'signed-out': 'You have signed out.',
  forgotten: 'Your sign-in has ended, perhaps because the server was restarted. Sign in again.',
};

/** The routes that need no sign-in, and who a request is from. */
export class SignInRoutes {
  constructor(private readonly services: SignInServices) {}

  /** Gives a live session, or else why there is none, if the browser ever had one. */
  identify(request: IncomingMessage): { session?: Session; explanation?: string } {
    const token = this.services.site.readCookie(request, 'session');
    if (token === undefined) return {};
    const session = this.services.sessions.find(token);
    return session && !session.ending ? { session } : { explanation: EXPLANATIONS[session?.ending ?? 'forgotten'] };
  }

  /** Says whether the route was one of these. */
  async answer(route: string, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const { openId } = this.services;
    if (route === 'GET /team/sign-in') this.showForm(response, 200, { note: this.identify(request).explanation });
    else if (route === 'POST /team/sign-in') await this.signInByPassword(request, response);
    else if (route === 'GET /team/oidc' && openId) await this.goToProvider(openId, response);
    else if (route === `GET ${CALLBACK_PATH}` && openId) await this.returnFromProvider(openId, request, response);
    else return false;
    return true;
  }

  signOut(session: Session, request: IncomingMessage, response: ServerResponse): void {
    const { audit, site } = this.services;
    session.end('signed-out');
    audit.record('signed-out', { user: session.user.name, address: site.visitorOf(request) });
    redirect(response, '/team/sign-in');
  }

  private showForm(response: ServerResponse, status: number, form: Partial<SignInForm>): void {
    const { openId, accounts } = this.services;
    const offersPassword = !openId || accounts.users().some(user => user.password);
    sendPage(response, status, signInPage({ ...form, offersPassword, offersProvider: openId !== undefined }));
  }

  private showRefusal(response: ServerResponse, error: unknown, name?: string): void {
    if (!(error instanceof SignInRefusal)) throw error;
    this.showForm(response, error.status, { error: error.message, name });
  }

  private async signInByPassword(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { passwords, site } = this.services;
    let name = '';
    try {
      const form = await readForm(request);
      name = form.get('name') ?? '';
      const user = await passwords.verify(name, form.get('password') ?? '', site.visitorOf(request));
      this.admit(user, 'password', request, response);
    } catch (error) {
      this.showRefusal(response, error, name);
    }
  }

  private async goToProvider(openId: OpenIdSignIn, response: ServerResponse): Promise<void> {
    const { site } = this.services;
    const { ticket, destination } = await openId.begin(new URL(CALLBACK_PATH, site.url));
    response.setHeader('Set-Cookie', site.cookie('ticket', ticket, TICKET_SECONDS));
    redirect(response, destination.href);
  }

  private async returnFromProvider(openId: OpenIdSignIn, request: IncomingMessage, response: ServerResponse) {
    const { site } = this.services;
    const callback = new URL(request.url ?? '', site.url);
    response.setHeader('Set-Cookie', site.cookie('ticket', '', 0));
    try {
      const user = await openId.finish(callback, site.readCookie(request, 'ticket'), site.visitorOf(request));
      this.admit(user, 'oidc', request, response);
    } catch (error) {
      this.showRefusal(response, error);
    }
  }

  private admit(user: User, method: 'password' | 'oidc', request: IncomingMessage, response: ServerResponse): void {
    const { audit, sessions, site } = this.services;
    // The browser is about to lose its old token, and with it the means to sign that session out.
    this.identify(request).session?.end('signed-out');
    audit.record('signed-in', { user: user.name, address: site.visitorOf(request), method });
    response.appendHeader('Set-Cookie', site.cookie('session', sessions.begin(user)));
    redirect(response, '/');
  }
}

async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    if (text.length <= LONGEST_FORM) text += chunk as string;
  }
  if (text.length > LONGEST_FORM) throw new SignInRefusal(413, 'The user name or the password is too long.');
  return new URLSearchParams(text);
}
