import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';

interface ButtonProps {
  label: string;
  disabled?: boolean;
  /** Without this, it is the form's main button, which Enter presses. */
  onClick?(): void;
}

export function Button({ label, disabled, onClick }: ButtonProps) {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      className={`theia-button ${onClick ? 'secondary' : 'main'}`}
      disabled={disabled}
      onClick={onClick}
    >
      {label}
    </button>
  );
}

export function IconButton({ icon, label, disabled, onClick }: ButtonProps & { icon: string }) {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      className="cobol-icon-button"
      title={label}
      aria-label={label}
      disabled={disabled}
      onClick={onClick}
    >
      <i className={codicon(icon)} aria-hidden />
    </button>
  );
}

export function LinkButton({ icon, label, title, onClick }: ButtonProps & { icon?: string; title?: string }) {
  return (
    <button type="button" className="cobol-link-button" title={title} onClick={onClick}>
      {icon && <i className={codicon(icon)} aria-hidden />}
      <span>{label}</span>
    </button>
  );
}
