/** What the frontend's modules all do. */
import { RemoteConnectionProvider, type ServiceConnectionProvider } from '@theia/core/lib/browser';
import type { interfaces } from '@theia/core/shared/inversify';

/** Gives a function that binds one instance of a class, as itself and in each role, such as CommandContribution. */
export function contributor(bind: interfaces.Bind) {
  return (service: interfaces.Newable<object>, ...roles: symbol[]): void => {
    bind(service).toSelf().inSingletonScope();
    for (const role of roles) bind(role).toService(service);
  };
}

/** Binds a service to the backend's that answers at `path`. */
export function bindBackendService(bind: interfaces.Bind, service: symbol, path: string): void {
  bind(service)
    .toDynamicValue(({ container }) =>
      container.get<ServiceConnectionProvider>(RemoteConnectionProvider).createProxy(path),
    )
    .inSingletonScope();
}
