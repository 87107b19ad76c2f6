import { nls, type URI } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { Example } from '../../common/welcome/example-service';
import { LinkButton } from '../forms/buttons';
import logo from '../product/logo.svg';
import '../forms/forms.css';
import './welcome.css';

const starts = [
  {
    command: 'cobol.new.project',
    icon: 'new-folder',
    label: nls.localize('cobol-studio/welcome/newProject', 'New Project...'),
  },
  {
    command: 'cobol.new.source',
    icon: 'new-file',
    label: nls.localize('cobol-studio/welcome/newSource', 'New COBOL Source...'),
  },
  {
    command: 'workspace:openFolder',
    icon: 'folder-opened',
    label: nls.localize('cobol-studio/welcome/openFolder', 'Open Folder...'),
  },
];

const steps = [
  {
    title: nls.localize('cobol-studio/welcome/createStep', 'Create'),
    text: nls.localize(
      'cobol-studio/welcome/createText',
      'Make an executable project, or open an example. Its main source opens.',
    ),
  },
  {
    title: nls.localize('cobol-studio/welcome/editStep', 'Edit'),
    text: nls.localize(
      'cobol-studio/welcome/editText',
      'Mistakes are underlined as you type. Right-click a name to go to its definition.',
    ),
  },
  {
    title: nls.localize('cobol-studio/welcome/runStep', 'Run'),
    text: nls.localize(
      'cobol-studio/welcome/runText',
      'The program is built, and runs in a terminal where ACCEPT reads what you type.',
    ),
    command: 'cobol.run',
  },
  {
    title: nls.localize('cobol-studio/welcome/markStep', 'Set a breakpoint'),
    text: nls.localize('cobol-studio/welcome/markText', 'Click to the left of a statement.'),
    command: 'editor.debug.action.toggleBreakpoint',
  },
  {
    title: nls.localize('cobol-studio/welcome/debugStep', 'Debug'),
    text: nls.localize(
      'cobol-studio/welcome/debugText',
      'The program stops there. Look at its data, change it, and step on.',
    ),
    command: 'cobol.debug',
  },
];

interface WelcomePageProps {
  productName: string;
  recent: readonly URI[];
  examples: readonly Example[];
  keysOf(command: string): string | undefined;
  execute(command: string): void;
  openRecent(uri: URI): void;
  openExample(name: string): void;
}

export function WelcomePage({
  productName,
  recent,
  examples,
  keysOf,
  execute,
  openRecent,
  openExample,
}: WelcomePageProps) {
  return (
    <div className="cobol-form cobol-welcome">
      <header>
        <img src={logo} alt="" width={56} />
        <div>
          <h1>{productName}</h1>
          <p>{nls.localize('cobol-studio/welcome/motto', 'Write, build and debug COBOL.')}</p>
        </div>
      </header>
      <div>
        <Section title={nls.localizeByDefault('Start')}>
          {starts.map(({ command, ...link }) => (
            <LinkButton key={command} {...link} onClick={() => execute(command)} />
          ))}
          <p className="cobol-help">
            {nls.localize(
              'cobol-studio/welcome/openHelp',
              'A folder of sources or a NetCOBOL Studio workspace opens as it is.',
            )}
          </p>
        </Section>
        <Section title={nls.localizeByDefault('Recent')}>
          {recent.map(uri => (
            <div key={uri.toString()} className="cobol-recent">
              <LinkButton label={uri.path.base} title={uri.path.fsPath()} onClick={() => openRecent(uri)} />
              <span className="cobol-help">{uri.parent.path.fsPath()}</span>
            </div>
          ))}
          {recent.length === 0 && (
            <p className="cobol-help">
              {nls.localize('cobol-studio/welcome/noRecent', 'Other folders that you open will be listed here.')}
            </p>
          )}
        </Section>
        <Section title={nls.localize('cobol-studio/welcome/examples', 'Examples')}>
          {examples.map(({ name, description }) => (
            <button key={name} type="button" className="cobol-example" onClick={() => openExample(name)}>
              <strong>{name}</strong> <span className="cobol-help">{description}</span>
            </button>
          ))}
          <p className="cobol-help">
            {nls.localize(
              'cobol-studio/welcome/examplesHelp',
              'Each opens as your own copy, in {0} in your home folder.',
              'cobol-studio-examples',
            )}
          </p>
        </Section>
      </div>
      <Section title={nls.localize('cobol-studio/welcome/tutorial', 'Your first program')}>
        <ol>
          {steps.map(({ title, text, command }, index) => {
            const keys = command && keysOf(command);
            return (
              <li key={title}>
                <span className="cobol-step-number" aria-hidden>
                  {index + 1}
                </span>
                <div>
                  <h3>
                    {title} {keys && <kbd>{keys}</kbd>}
                  </h3>
                  <p>{text}</p>
                </div>
              </li>
            );
          })}
        </ol>
      </Section>
    </div>
  );
}

function Section({ title, children }: React.PropsWithChildren<{ title: string }>) {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
