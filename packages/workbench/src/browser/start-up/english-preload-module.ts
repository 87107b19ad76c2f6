import { nls } from '@theia/core/lib/common/nls';
import { ContainerModule } from '@theia/core/shared/inversify';

/** Theia indexes every text of VS Code to find the keys of translations. Until a language is chosen, none is used. */
export default new ContainerModule(() => {
  if (!nls.locale) Object.assign(nls, { getDefaultKey: () => '' });
});
