/** Lets Alt+P reach the password. */
document.querySelector('[name=password]')?.setAttribute('accesskey', 'p');

export {};
