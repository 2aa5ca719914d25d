#!/bin/sh
# format-1.sh FITUP FILE: how format-1.db was made. Only a fitup that writes format 1 can make it.
set -eu

program=$1
export FITUP_DB="$2" FITUP_OPERATOR=Kim
[ ! -e "$FITUP_DB" ]

"$program" shell <<'END'
demo
material add brass density=8500
groove-shape add "Our V" type=v thickness-from=50 angle=44 gap=3
weld-process set 1 k=0.75
filler add family=other grades=brass welded-to=other filler=CuSi3 processes=gmaw
tolerance delete 1
k-factor add material=brass up-to=2 k=0.35
shop set units=inch lines=ascii
job new scrapped kind=weldment
plate add scrapped tab length=30 width=20 thickness=2
job delete scrapped
job new everything kind=weldment
END

"$program" run - <<'END'
job set everything tolerance=0.25 note='One of "everything"'
param add everything long=40cm note="Along the base" least=380 most=1m
param add everything swing=90 measure=angle
param add everything bolts="1 + 2" measure=number

plate add everything base length=long width=200 thickness=10 plane=xy x=5 y=-5 z=2.5 turn-z=30 size-tolerance=0.1 shape-tolerance=0.2
plate add everything 측판 shape=outline points="0,0; long/2,0; 200,50; bulge 1; 0,50" thickness=1/2" material=brass
plate add everything wing shape=trapezoid length=200 width=80 top=100 offset=20 thickness=10 mirrored=yes
plate add everything flange shape=ring diameter=100 bore=40 thickness=8 material=stainless
plate add everything rib shape=gusset length=60 width=60 thickness=5 corners=scallop corner-size=10 corner-at=A-C

corner add everything base at=A-B style=clip size=10
hole add everything base x=20 y=20 diameter=10 count=bolts step-x=20 step-y=5
hole add everything base shape=slot x=40 y=170 length=30 width=10 angle=15
hole add everything base shape=outline points="340,160; 360,160; 340,180"

joint add everything tee onto=base plate=측판 shear=120 center-line=0 angle=swing size-tolerance=0.3
joint add everything butt onto=base plate=wing onto-edge=D gap=2
joint add everything lap onto=base plate=flange face=bottom lap=50 match=far align=center
joint add everything tee onto=base plate=rib onto-edge=C center-line=60 shear=100 lean=5

groove add everything 1,2 fillet double size=6 passes=2 from=20 to=120 edge=A
groove add everything 1,3 u single on=top angle=12 root-face=1.5 radius=4 stitch=200 pitch=250 place=site current=250
welding set everything gas=mixed down=tilted tilt-x=30 stick-out=18

plate pin everything wing 2
weld pin everything 1 6
weld tick everything 2 at=2026-01-31T14:05:00Z
END

"$program" shell <<'END'
plate set everything rib thickness=6
plate delete everything 측판 confirm=yes
undo everything
feature add two-plate-mold countersink parent=knockout sits=beside diameter=30 bore=34 angle=90 depth=through
operation set two-plate-mold K02 1 run=9 note="From the offcut."
template save four-plates corner about="Our usual corner."
END
