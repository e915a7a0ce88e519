// The project does not install Node's types.
declare module 'node:*';
