#!/bin/sh
# format-2.sh FITUP FILE: how format-2.db was made. Only a fitup that writes format 2 can make it,
# and it needs the kernel. What format 1 could already hold is in format-1.db.
set -eu

program=$1
export FITUP_DB="$2" FITUP_OPERATOR=Kim
[ ! -e "$FITUP_DB" ]
[ ! -e clamp.step ]

"$program" shell <<'END'
demo
job new cad kind=mold
part add cad clamp length=100 width=60 thickness=20
feature add cad pocket length=40 width=30 depth=8 radius=6
feature add cad through-hole diameter=9 x=38 y=18 mirror=both
export cad step part=clamp -o clamp.step
import clamp step clamp.step
job new bush kind=part
line add bush front circle diameter=40
line add bush front circle diameter=20
line add bush top rectangle width=40 height=30
line add bush top hidden=yes points="10,0; 10,30"
line add bush top hidden=yes points="30,0; 30,30"
drawing solve bush
END
rm clamp.step

FITUP_OPERATOR=Lee "$program" shell <<'END'
param set gear-shaft DP3=70
plate set center-frame 2 thickness=25
undo center-frame
END
