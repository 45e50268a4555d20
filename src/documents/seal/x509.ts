// @peculiar/x509 throws on import unless this polyfill was loaded first.
import 'reflect-metadata';

export * from '@peculiar/x509';
