import { homedir } from 'node:os';
import * as path from 'node:path';
import { ConnectionHandler, RpcConnectionHandler } from '@theia/core/lib/common/messaging';
import { ContainerModule } from '@theia/core/shared/inversify';
import { exampleServicePath } from '../../common/welcome/example-service';
import { examplesFolder } from '../product/product-files';
import { ShippedExamples } from './shipped-examples';

export default new ContainerModule(bind => {
  const examples = new ShippedExamples(examplesFolder, path.join(homedir(), 'cobol-studio-examples'));
  bind(ConnectionHandler).toConstantValue(new RpcConnectionHandler(exampleServicePath, () => examples));
});
