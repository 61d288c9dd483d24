/* No interrupt is used, so none has a name. */
