import type { Progress } from '@cobol-studio/data-tools';
import type { DataCall, Outcome } from '../../common/data/data-server';

export type ToWorker = DataCall | { readonly id: number; readonly method: 'cancel' };

export type FromWorker = { readonly id: number } & ({ readonly progress: Progress } | { readonly outcome: Outcome });
