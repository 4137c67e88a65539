/* What computational functions of types 0, 1 and 2 expect to be declared. */
#ifndef MACHINE_H
#define MACHINE_H

/* Fortran's INTEGER. */
typedef int integer;

/* The name under which C sees a Fortran routine. */
#define C2F(name) name##_
#define F2C(name) name##_

#endif
