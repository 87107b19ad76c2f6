import { MessageService, type MessageType } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import { asLiteralMarkdown } from '../../common/messages/literal-text';

/** Theia reads a notification as Markdown, in which a user's name could lose characters or become a command's link. */
@injectable()
export class LiteralMessages extends MessageService {
  protected override processMessage(type: MessageType, text: string, args?: unknown[]): Promise<string | undefined> {
    return super.processMessage(type, asLiteralMarkdown(text), args);
  }
}
