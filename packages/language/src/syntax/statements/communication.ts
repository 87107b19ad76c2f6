import type { Grammar } from '../engine/grammar';
import type { Phrases, Unspanned } from '../engine/rule';
import { operand } from '../expressions';
import { anyName } from '../names';
import type { CommunicationStatement, Operand } from '../tree';
import { readHandlers } from './block';

type Body = Unspanned<CommunicationStatement>;

export function readMessageCount($: Grammar): Body {
  const description = $.parse(anyName);
  $.expect('MESSAGE? COUNT');
  return { kind: 'communication', verb: 'ACCEPT MESSAGE COUNT', description, operands: [] };
}

function readSwitching($: Grammar, verb: 'ENABLE' | 'DISABLE'): Body {
  const description = $.following('INPUT|OUTPUT|I-O TERMINAL?', anyName);
  return { kind: 'communication', verb, description, operands: present($.after('WITH? KEY', operand)) };
}

function present(...operands: (Operand | undefined)[]): Operand[] {
  return operands.filter(each => each !== undefined);
}

export const communicationStatements: Phrases<CommunicationStatement> = {
  ENABLE: $ => readSwitching($, 'ENABLE'),

  DISABLE: $ => readSwitching($, 'DISABLE'),

  PURGE: $ => ({ kind: 'communication', verb: 'PURGE', description: $.parse(anyName), operands: [] }),

  RECEIVE: $ => {
    const description = $.parse(anyName);
    const operands = [$.following('MESSAGE|SEGMENT INTO', operand)];
    const { on, notOn } = readHandlers($, { on: 'NO DATA', notOn: 'WITH? DATA' }, 'END-RECEIVE');
    return { kind: 'communication', verb: 'RECEIVE', description, operands, noData: on, withData: notOn };
  },

  SEND: $ => {
    const description = $.parse(anyName);
    const from = $.after('FROM', operand);
    const indicator = $.select<Operand | undefined>(
      { 'WITH? ESI|EMI|EGI': () => undefined, WITH: () => $.parse(operand) },
      () => $.optional(operand),
    );
    const lines = $.after('BEFORE|AFTER ADVANCING?', () =>
      $.select<Operand | undefined>({ PAGE: () => undefined }, () => $.parse(operand)),
    );
    $.accept('LINE|LINES');
    $.accept('REPLACING LINE?');
    return { kind: 'communication', verb: 'SEND', description, operands: present(from, indicator, lines) };
  },
};
