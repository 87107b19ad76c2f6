import { ContainerModule } from '@theia/core/shared/inversify';
import logo from './logo.svg';

/** A page that has no icon by the time it has loaded makes the browser ask for /favicon.ico. */
export default new ContainerModule(() => {
  document.head.append(Object.assign(document.createElement('link'), { rel: 'icon', href: logo }));
});
