import { resolve } from 'node:path';
import { z } from 'zod';
import { TIERS, type Tier } from './domain/mediation/tiers.js';
import type { AddressRange } from './domain/webhooks/addresses.js';
import { OperatorError } from './operator-error.js';
import { type BillingSettings, readBillingSettings } from './settings/billing.js';
import { type MediatorSettings, readMediatorSettings } from './settings/mediator.js';
import { type OperationsSettings, readOperationsSettings } from './settings/operations.js';
import { readSigningSettings, type SigningSettings } from './settings/signing.js';
import { readTemporalSettings, type TemporalSettings } from './settings/temporal.js';
import { addressRanges, oneOf, onOrOff, parseVariables, url } from './settings/variables.js';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export interface Settings {
  host: string;
  port: number;
  home: string;
  /** Without a trailing slash. Every link starts with it, so that no request's Host header can steer one. */
  publicUrl: string;
  databaseUrl: string | undefined;
  temporal: TemporalSettings;
  smtpUrl: string | undefined;
  mailFrom: string;
  webhookAllow: AddressRange[];
  defaultTier: Tier;
  rateLimits: boolean;
  logLevel: (typeof LOG_LEVELS)[number];
  billing: BillingSettings;
  mediator: MediatorSettings;
  operations: OperationsSettings;
  signing: SigningSettings;
}

const variables = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: z
    .string()
    .transform(Number)
    .refine(
      (port) => Number.isInteger(port) && port >= 1 && port <= 65535,
      'must be a number from 1 to 65535',
    )
    .default(3000),
  PACTA_HOME: z.string().default('.pacta'),
  PACTA_PUBLIC_URL: url(/^https?$/, 'https://pacta.example.com')
    .refine((text) => /^https?:\/\/[^/?#@]+\/*$/i.test(text), 'must have no path, query or password')
    .optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//i, 'must be a URL such as postgres://user:password@host/database')
    .optional(),
  SMTP_URL: url(/^smtps?$/, 'smtps://user:password@mail.example.com').optional(),
  PACTA_MAIL_FROM: z.string().includes('@', 'must be an e-mail address').optional(),
  PACTA_WEBHOOK_ALLOW: addressRanges.default([]),
  PACTA_DEFAULT_TIER: oneOf(TIERS).default('free'),
  PACTA_RATE_LIMITS: onOrOff.default(true),
  PACTA_LOG_LEVEL: oneOf(LOG_LEVELS).default('info'),
});

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = parseVariables(variables, environment);
  const publicUrl = new URL(given.PACTA_PUBLIC_URL ?? localUrl(given.HOST, given.PORT));

  return {
    host: given.HOST,
    port: given.PORT,
    home: resolve(given.PACTA_HOME),
    publicUrl: publicUrl.origin,
    databaseUrl: given.DATABASE_URL,
    temporal: readTemporalSettings(environment),
    smtpUrl: given.SMTP_URL,
    mailFrom: given.PACTA_MAIL_FROM ?? `Pacta <pacta@${mailDomain(publicUrl)}>`,
    webhookAllow: given.PACTA_WEBHOOK_ALLOW,
    defaultTier: given.PACTA_DEFAULT_TIER,
    rateLimits: given.PACTA_RATE_LIMITS,
    logLevel: given.PACTA_LOG_LEVEL,
    billing: readBillingSettings(environment),
    mediator: readMediatorSettings(environment),
    operations: readOperationsSettings(environment),
    signing: readSigningSettings(environment),
  };
}

/** Where this machine reaches a server that listens on the host and port. */
export function localUrl(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://127.0.0.1:${port}`;

  const address = `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  if (!URL.canParse(address))
    throw new OperatorError('HOST must be a host name or an IP address, without a port.');
  return address;
}

function mailDomain({ hostname }: URL): string {
  const isIpAddress = /^[\d.]+$|^\[/.test(hostname);
  return isIpAddress ? 'localhost' : hostname;
}
