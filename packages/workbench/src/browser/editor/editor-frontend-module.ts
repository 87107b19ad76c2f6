import { FrontendApplicationContribution, KeybindingContribution } from '@theia/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core/lib/common';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { contributor } from '../bindings';
import { CobolEditors } from './cobol-editors';
import { ColumnKeys } from './column-keys';
import { editorPreferences } from './editor-preferences';
import { EditorStatus } from './editor-status';
import { FaithfulFileService } from './faithful-file-service';
import { LanguageServer } from './language-server';
import { Rulers } from './rulers';
import { SequenceCommands } from './sequence-commands';
import './editor.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
  const contribute = contributor(bind);

  bind(PreferenceContribution).toConstantValue({ schema: editorPreferences });
  rebind(FileService).to(FaithfulFileService).inSingletonScope();
  contribute(LanguageServer, CommandContribution);
  contribute(CobolEditors, FrontendApplicationContribution);
  contribute(ColumnKeys, FrontendApplicationContribution, CommandContribution);
  contribute(Rulers, FrontendApplicationContribution);
  contribute(SequenceCommands, CommandContribution, MenuContribution, KeybindingContribution);
  contribute(
    EditorStatus,
    FrontendApplicationContribution,
    CommandContribution,
    MenuContribution,
    KeybindingContribution,
  );
});
