export { buildService } from './build-service';
export { openApiText, pathOf } from './contract/openapi';
export { runService } from './run-service';
export { ServiceError } from './service-error';
