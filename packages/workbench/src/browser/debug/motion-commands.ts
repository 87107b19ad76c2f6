import type { KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import {
  Command,
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  MessageService,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugCommands, DebugEditorContextCommands, DebugMenus } from '@theia/debug/lib/browser/debug-commands';
import type { DebugSession } from '@theia/debug/lib/browser/debug-session';
import { DebugSessionManager } from '@theia/debug/lib/browser/debug-session-manager';
import { DebugEditorModel } from '@theia/debug/lib/browser/editor/debug-editor-model';
import { DebugToolBar } from '@theia/debug/lib/browser/view/debug-toolbar-widget';
import { EDITOR_CONTEXT_MENU, EditorManager } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { ask, isCobol, reasonOf, stoppedCobolSession } from './adapter-requests';
import { Animation } from './animation';

const command = (name: string, label: string) =>
  Command.toLocalizedCommand({ id: `cobol.debug.${name}`, category: 'Debug', label }, `cobol-studio/debug/${name}`);

const reverseContinue = command('reverseContinue', 'Reverse Continue');
const stepBack = command('stepBack', 'Step Back');
const stepBackOver = command('stepBackOver', 'Step Back Over');
const animate = command('animate', 'Animate');
const stopAnimating = command('stopAnimating', 'Stop Animating');
const runFromLine = command('runFromLine', 'Run from Line');

const entries: { command: Command; keybinding: string; icon?: string }[] = [
  { command: stepBack, keybinding: 'ctrl+shift+f11', icon: 'debug-step-back' },
  { command: stepBackOver, keybinding: 'alt+shift+f10' },
  { command: reverseContinue, keybinding: 'ctrl+shift+f9', icon: 'debug-reverse-continue' },
  { command: animate, keybinding: 'ctrl+shift+f6', icon: 'play-circle' },
  { command: stopAnimating, keybinding: 'ctrl+shift+f6', icon: 'stop-circle' },
];

/** The ways to move a stopped program that Theia lacks: backwards, by itself, and to another line. */
@injectable()
export class MotionCommands implements CommandContribution, MenuContribution, KeybindingContribution {
  @inject(DebugSessionManager) private readonly sessions!: DebugSessionManager;
  @inject(EditorManager) private readonly editors!: EditorManager;
  @inject(MessageService) private readonly messages!: MessageService;
  @inject(Animation) private readonly animation!: Animation;

  registerCommands(commands: CommandRegistry): void {
    const isStopped = () => stoppedCobolSession(this.sessions) !== undefined;
    const isOffered = () => !this.sessions.currentSession || isCobol(this.sessions.currentSession);
    const isAnimating = () => this.animation.isRunning(this.sessions.currentSession);
    const thread = (session: DebugSession) => ({ threadId: session.currentThread?.raw.id ?? 0 });
    const goBack = (motion: Command, move: (session: DebugSession) => Promise<unknown>) =>
      commands.registerCommand(motion, { isVisible: isOffered, isEnabled: isStopped, execute: () => this.move(move) });

    goBack(stepBack, session => session.sendRequest('stepBack', thread(session)));
    goBack(stepBackOver, session => ask(session, 'cobol/stepBackOver', {}));
    goBack(reverseContinue, session => session.sendRequest('reverseContinue', thread(session)));
    commands.registerCommand(animate, {
      isVisible: () => isOffered() && !isAnimating(),
      isEnabled: () => isStopped() && !isAnimating(),
      execute: () => this.move(async session => this.animation.start(session)),
    });
    commands.registerCommand(stopAnimating, {
      isVisible: isAnimating,
      isEnabled: isAnimating,
      execute: () => this.sessions.currentSession && this.animation.stop(this.sessions.currentSession),
    });

    const canJump = () => this.sessions.currentThread?.stopped === true && this.sessions.currentThread.supportsGoto;
    commands.registerCommand(runFromLine, {
      isVisible: canJump,
      isEnabled: canJump,
      execute: (position?: unknown) => this.jump(position),
    });
  }

  registerMenus(menus: MenuModelRegistry): void {
    entries.forEach(({ command: { id }, icon }, rank) => {
      menus.registerMenuAction(DebugMenus.DEBUG_THREADS, { commandId: id, order: `x${rank}` });
      // Theia's own buttons are ordered by letter, and `e` is Step Out.
      if (icon) menus.registerMenuAction(DebugToolBar.CONTROLS, { commandId: id, icon, order: `e${rank}` });
    });

    // Run from Line is COBOL's name for Jump to Cursor, which is also silent when the adapter refuses.
    const editorGroup = [...EDITOR_CONTEXT_MENU, '2_debug'];
    menus.unregisterMenuAction(DebugCommands.JUMP_TO_CURSOR.id, editorGroup);
    menus.unregisterMenuAction(DebugCommands.RUN_TO_CURSOR.id, editorGroup);
    menus.unregisterMenuAction(DebugEditorContextCommands.JUMP_TO_CURSOR.id, DebugEditorModel.CONTEXT_MENU);
    menus.registerMenuAction(editorGroup, { commandId: runFromLine.id, order: 'f' });
    menus.registerMenuAction([...DebugEditorModel.CONTEXT_MENU, '2_control'], { commandId: runFromLine.id });
  }

  registerKeybindings(keybindings: KeybindingRegistry): void {
    for (const { command, keybinding } of entries) {
      keybindings.registerKeybinding({ command: command.id, keybinding, when: 'inDebugMode' });
    }
  }

  private async move(move: (session: DebugSession) => Promise<unknown>): Promise<void> {
    const session = stoppedCobolSession(this.sessions);
    if (session) await move(session).catch((refusal: unknown) => void this.messages.warn(reasonOf(refusal)));
  }

  /** The gutter's menu gives a position. Otherwise it is the cursor's. */
  private async jump(clicked?: unknown): Promise<void> {
    const editor = MonacoEditor.getCurrent(this.editors);
    const position = monaco.Position.isIPosition(clicked) ? clicked : editor?.getControl().getPosition();
    if (!editor || !position) return;
    try {
      await this.sessions.currentThread?.jumpToCursor(editor.uri, monaco.Position.lift(position));
    } catch (refusal) {
      this.messages.warn(reasonOf(refusal));
    }
  }
}
