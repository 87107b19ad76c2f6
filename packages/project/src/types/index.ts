/** Plain JSON data that needs nothing of Node, so that a browser can share these types and a process can send them. */
export type * from './builds';
export type * from './corba-definition';
export type * from './corba-interface';
export type * from './corba-plans';
export type * from './launch';
export type * from './plans';
export type * from './project';
export type * from './runtime-file';
export type * from './settings';
