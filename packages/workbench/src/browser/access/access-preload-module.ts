import { ContainerModule } from '@theia/core/shared/inversify';
import { accessTokenParameter } from '../../common/access-token';

/** The page came with the cookie, so the token can leave the address bar, and with it bookmarks and screenshots. */
export default new ContainerModule(() => {
  const address = new URL(window.location.href);
  if (address.searchParams.has(accessTokenParameter)) {
    address.searchParams.delete(accessTokenParameter);
    window.history.replaceState(window.history.state, '', address);
  }
});
