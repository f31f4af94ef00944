<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
<name>ClassicalGeodesy</name>
<message>
  <source>The a priori standard deviations must be positive.</source>
  <translation>Die Standardabweichungen a priori müssen positiv sein.</translation>
</message>
<message>
  <source>The significance must lie between 0 and 1.</source>
  <translation>Das Signifikanzniveau muss zwischen 0 und 1 liegen.</translation>
</message>
<message>
  <source>The coefficient of refraction or the geoid height is out of range. Check REFRACTION and GEOID_HEIGHT.</source>
  <translation>Der Refraktionskoeffizient oder die Geoidhöhe liegt außerhalb des zulässigen Bereichs. Prüfen Sie REFRACTION und GEOID_HEIGHT.</translation>
</message>
<message>
  <source>There are no observations to adjust.</source>
  <translation>Es gibt keine Beobachtungen zum Ausgleichen.</translation>
</message>
<message>
  <source>Every observation is excluded.</source>
  <translation>Jede Beobachtung ist ausgeschlossen.</translation>
</message>
<message>
  <source>No row can be used. The first: {reason}</source>
  <translation>Keine Zeile ist verwendbar. Zur ersten: {reason}</translation>
</message>
<message>
  <source>The network has {count:,} stations. At most {limit:,} can be adjusted.</source>
  <translation>Das Netz hat {count:,} Stationen. Höchstens {limit:,} lassen sich ausgleichen.</translation>
</message>
<message>
  <source>The observations have {count:,} rows. At most {limit:,} can be adjusted.</source>
  <translation>Die Beobachtungen haben {count:,} Zeilen. Höchstens {limit:,} lassen sich ausgleichen.</translation>
</message>
<message>
  <source>Adjust the network in parts.</source>
  <translation>Gleichen Sie das Netz in Teilen aus.</translation>
</message>
<message>
  <source>{kind} is not a kind of observation. The kinds are: {kinds}.</source>
  <translation>{kind} ist keine Beobachtungsart. Die Arten sind: {kinds}.</translation>
</message>
<message>
  <source>There is no usable reading {item}. Use the numbers from the log.</source>
  <translation>Es gibt keine brauchbare Ablesung {item}. Verwenden Sie die Nummern, die das Protokoll nennt.</translation>
</message>
<message>
  <source>The two faces of a pointing were averaged, and count as one observation.</source>
  <translation>Die beiden Lagen einer Zielung wurden gemittelt und zählen als eine Beobachtung.</translation>
</message>
<message>
  <source>The two faces of the {kind} {station} → {target} differ by {gap} ({rows}). One of them is probably wrong, so they were not averaged.</source>
  <translation>Die beiden Fernrohrlagen ({kind} {station} → {target}) weichen um {gap} voneinander ab ({rows}). Eine ist vermutlich falsch, daher wurden sie nicht gemittelt.</translation>
</message>
<message>
  <source>In all, the faces of {count} readings of the kind {kind} disagree.</source>
  <translation>Insgesamt widersprechen sich die Fernrohrlagen bei {count} Ablesungen der Art {kind}.</translation>
</message>
<message>
  <source>Index error: {size:+.1f}″ ± {sd:.1f}″. Pairs of faces: {pairs}.</source>
  <translation>Höhenindexfehler: {size:+.1f}″ ± {sd:.1f}″. Lagenpaare: {pairs}.</translation>
</message>
<message>
  <source>Collimation error: {size:+.1f}″ ± {sd:.1f}″. Pairs of faces: {pairs}.</source>
  <translation>Zielachsfehler: {size:+.1f}″ ± {sd:.1f}″. Lagenpaare: {pairs}.</translation>
</message>
<message>
  <source>Readings in one face that were corrected for it: {corrected}.</source>
  <translation>Ablesungen in einer Lage, die dafür verbessert wurden: {corrected}.</translation>
</message>
<message>
  <source>The geoid heights of the stations must be in metres, and their deflections in arcseconds. Some are far too large for that.</source>
  <translation>Die Geoidhöhen der Punkte müssen in Metern angegeben sein, ihre Lotabweichungen in Bogensekunden. Einige sind dafür viel zu groß.</translation>
</message>
<message>
  <source>These stations have no geoid height, and take that of a neighbour: {names}.</source>
  <translation>Diese Punkte haben keine Geoidhöhe und erhalten die eines Nachbarn: {names}.</translation>
</message>
<message>
  <source>A deflection of the vertical needs both ξ and η.</source>
  <translation>Eine Lotabweichung braucht sowohl ξ als auch η.</translation>
</message>
<message>
  <source>These stations have no deflection, and take that of a neighbour: {names}.</source>
  <translation>Diese Punkte haben keine Lotabweichung und erhalten die eines Nachbarn: {names}.</translation>
</message>
<message>
  <source>These are plumb sights, and are shown as offsets to the east and north with a height difference: {rows}.</source>
  <translation>Dies sind Lotungen; sie erscheinen als Ablagen nach Ost und Nord mit einem Höhenunterschied: {rows}.</translation>
</message>
<message>
  <source>sd is not used in rows of several observations. Give sd_direction, sd_slope and so on for those.</source>
  <translation>In Zeilen mit mehreren Beobachtungen wird sd nicht verwendet. Geben Sie für sie sd_direction, sd_slope usw. an.</translation>
</message>
<message>
  <source>Levelled lines without a length are taken as 1 km long. To weight them, give their length in LEVELLING, or sd, or the positions of their ends.</source>
  <translation>Nivellementslinien ohne Länge zählen als 1 km. Um sie zu gewichten, geben Sie ihre Länge in LEVELLING an, oder sd, oder die Lage ihrer Endpunkte.</translation>
</message>
<message>
  <source>hdist was taken as the length of the levelled line.</source>
  <translation>hdist wurde als Länge der Nivellementstrecke verwendet.</translation>
</message>
<message>
  <source>The station or the target has no name.</source>
  <translation>Der Standpunkt oder der Zielpunkt hat keinen Namen.</translation>
</message>
<message>
  <source>The station and the target are the same.</source>
  <translation>Standpunkt und Zielpunkt sind identisch.</translation>
</message>
<message>
  <source>The row holds no observation.</source>
  <translation>Die Zeile enthält keine Beobachtung.</translation>
</message>
<message>
  <source>The angle has no backsight.</source>
  <translation>Dem Winkel fehlt der Rückblick.</translation>
</message>
<message>
  <source>The backsight of the angle is its station or its target.</source>
  <translation>Der Rückblick des Winkels ist sein Standpunkt oder sein Zielpunkt.</translation>
</message>
<message>
  <source>The distance is not positive.</source>
  <translation>Die Strecke ist nicht positiv.</translation>
</message>
<message>
  <source>A value is too large for an observation.</source>
  <translation>Ein Wert ist für eine Beobachtung zu groß.</translation>
</message>
<message>
  <source>The standard deviation is not a positive number.</source>
  <translation>Die Standardabweichung ist keine positive Zahl.</translation>
</message>
<message>
  <source>Grid bearings and grid distances (NORTH, HDIST_KIND) need stations in a projected CRS.</source>
  <translation>Richtungswinkel und Gitterstrecken (NORTH, HDIST_KIND) brauchen Punkte in einem projizierten KBS.</translation>
</message>
<message>
  <source>Azimuths count from geodetic north.</source>
  <translation>Azimute zählen von geodätisch Nord.</translation>
</message>
<message>
  <source>Azimuths count from grid north.</source>
  <translation>Azimute zählen von Gitternord.</translation>
</message>
<message>
  <source>Azimuths count from astronomic north.</source>
  <translation>Azimute zählen von astronomisch Nord.</translation>
</message>
<message>
  <source>Horizontal distances are on the ground, at the mean height of their ends.</source>
  <translation>Horizontalstrecken gelten im Gelände, in der mittleren Höhe ihrer Endpunkte.</translation>
</message>
<message>
  <source>Horizontal distances are in the grid.</source>
  <translation>Horizontalstrecken gelten im Gitter.</translation>
</message>
<message>
  <source>Horizontal distances are on the ellipsoid.</source>
  <translation>Horizontalstrecken gelten auf dem Ellipsoid.</translation>
</message>
<message>
  <source>A new set begins at {names} in {rows}, since the instrument was set up again.</source>
  <translation>Auf {names} beginnt in {rows} ein neuer Satz, da das Instrument neu aufgestellt wurde.</translation>
</message>
<message>
  <source>A new set begins at {names} in {rows}, since the circle was turned.</source>
  <translation>Auf {names} beginnt in {rows} ein neuer Satz, da der Teilkreis verstellt wurde.</translation>
</message>
<message>
  <source>At {names} the backsight is read differently in {rows}. A new set begins there, as if the circle had been turned. If it is a reading mistake instead, the directions that follow are wrong.</source>
  <translation>Auf {names} ist der Anschluss in {rows} anders abgelesen. Dort beginnt ein neuer Satz, als wäre der Teilkreis verstellt worden. Ist es stattdessen ein Versehen, so ist das Folgende falsch.</translation>
</message>
<message>
  <source>A station reads the same target differently in {rows}. If the circle was turned or the instrument set up again, give those readings another number in the column set.</source>
  <translation>Ein Standpunkt liest dasselbe Ziel verschieden ab: {rows}. Wurde der Teilkreis verstellt oder das Instrument neu aufgestellt, geben Sie diesen Messungen in der Spalte set eine andere Nummer.</translation>
</message>
<message>
  <source>The vector lacks one of dx, dy and dz.</source>
  <translation>Dem Vektor fehlt dx, dy oder dz.</translation>
</message>
<message>
  <source>The vector is longer than the diameter of the Earth. Is it in metres?</source>
  <translation>Der Vektor ist länger als der Erddurchmesser. Ist er in Metern angegeben?</translation>
</message>
<message>
  <source>The covariance of the vector is not complete.</source>
  <translation>Die Kovarianz des Vektors ist unvollständig.</translation>
</message>
<message>
  <source>The covariance of the vector is not positive definite. Check the order of its six numbers, and that they have enough digits.</source>
  <translation>Die Kovarianz des Vektors ist nicht positiv definit. Prüfen Sie die Reihenfolge ihrer sechs Zahlen und ob sie genug Stellen haben.</translation>
</message>
<message>
  <source>Vectors are Earth-centred, so they need the curved SURFACE, not the flat one.</source>
  <translation>Vektoren sind geozentrisch und brauchen daher die gekrümmte Fläche (SURFACE), nicht die ebene.</translation>
</message>
<message>
  <source>Vectors are Earth-centred, so they need a place on the Earth. Give the position of at least one station, in a CRS.</source>
  <translation>Vektoren sind geozentrisch und brauchen daher einen Ort auf der Erde. Geben Sie die Lage mindestens eines Punktes in einem KBS an.</translation>
</message>
<message>
  <source>A vector joins position and height, so both must be adjusted (DIMENSION).</source>
  <translation>Ein Vektor verbindet Lage und Höhe, daher müssen beide ausgeglichen werden (DIMENSION).</translation>
</message>
<message>
  <source>The stations' datum, on {ellipsoid}, is not a GNSS datum. Its axes and scale may differ from those of the vectors by 10 mm per km or more, and no rotation is estimated. Adjust in a CRS such as ETRS89, and transform the result.</source>
  <translation>Das Datum der Punkte, auf {ellipsoid}, ist kein GNSS-Datum. Seine Achsen und sein Maßstab können um 10 mm je km oder mehr von denen der Vektoren abweichen, und es wird keine Drehung geschätzt. Gleichen Sie in einem KBS wie ETRS89 aus und transformieren Sie das Ergebnis.</translation>
</message>
<message>
  <source>The vectors have standard deviations of about {sd:.1f} m, so their covariances are evidently in mm². Give them in m², or set VECTOR_FACTOR to 0.001.</source>
  <translation>Die Vektoren haben Standardabweichungen von etwa {sd:.1f} m, ihre Kovarianzen sind also offenbar in mm² angegeben. Geben Sie sie in m² an, oder setzen Sie VECTOR_FACTOR auf 0.001.</translation>
</message>
<message>
  <source>The vectors have standard deviations of about {sd:.4f} mm. Are sd_x, sd_y and sd_z in metres? They are read as mm.</source>
  <translation>Die Vektoren haben Standardabweichungen von etwa {sd:.4f} mm. Sind sd_x, sd_y und sd_z in Metern angegeben? Sie werden als mm gelesen.</translation>
</message>
<message>
  <source>These stations are listed more than once: {names}.</source>
  <translation>Diese Stationen sind mehrfach aufgeführt: {names}.</translation>
</message>
<message>
  <source>A station has a latitude beyond 90°.</source>
  <translation>Eine Station hat eine Breite über 90°.</translation>
</message>
<message>
  <source>These weighted stations need a positive sd_xy or sd_h: {names}.</source>
  <translation>Diese gewichteten Stationen brauchen ein positives sd_xy oder sd_h: {names}.</translation>
</message>
<message>
  <source>These stations have no coordinates that could be held fixed, so they are taken as new: {names}.</source>
  <translation>Diese Stationen haben keine Koordinaten, die sich festhalten ließen, und gelten daher als Neupunkte: {names}.</translation>
</message>
<message>
  <source>Readings go beyond 360, so they look like gon. Change the angle format (ANGLE_FORMAT).</source>
  <translation>Ablesungen gehen über 360 hinaus und sehen daher nach Gon aus. Ändern Sie das Winkelformat (ANGLE_FORMAT).</translation>
</message>
<message>
  <source>Reciprocal zenith angles add up to {sum}, not to {half}. Change the angle format (ANGLE_FORMAT).</source>
  <translation>Gegenseitige Zenitwinkel ergeben zusammen {sum}, nicht {half}. Ändern Sie das Winkelformat (ANGLE_FORMAT).</translation>
</message>
<message>
  <source>Most zenith angles lie near 100. If they are gon, change the angle format (ANGLE_FORMAT).</source>
  <translation>Die meisten Zenitwinkel liegen nahe 100. Falls es Gon sind, ändern Sie das Winkelformat (ANGLE_FORMAT).</translation>
</message>
<message>
  <source>Most zenith angles lie near 90. If they are degrees, change the angle format (ANGLE_FORMAT).</source>
  <translation>Die meisten Zenitwinkel liegen nahe 90. Falls es Grad sind, ändern Sie das Winkelformat (ANGLE_FORMAT).</translation>
</message>
<message>
  <source>No angle has decimals of 60 or more. If they are DDD.MMSS, change the angle format (ANGLE_FORMAT).</source>
  <translation>Kein Winkel hat Nachkommastellen ab 60. Falls es DDD.MMSS ist, ändern Sie das Winkelformat (ANGLE_FORMAT).</translation>
</message>
<message>
  <source>Most sights point almost straight up. A zenith angle is measured from the zenith, not from the horizon.</source>
  <translation>Die meisten Visuren zeigen fast senkrecht nach oben. Ein Zenitwinkel zählt vom Zenit, nicht vom Horizont.</translation>
</message>
<message>
  <source>The reading {reading} is more than a full turn. Are the readings in gon?</source>
  <translation>Die Ablesung {reading} ist größer als ein Vollkreis. Sind die Ablesungen in Gon angegeben?</translation>
</message>
<message>
  <source>hi and ht were not applied to dh in {rows}: dh is measured from mark to mark. If it runs from the instrument to the target, add hi and subtract ht.</source>
  <translation>hi und ht wurden in {rows} nicht an dh angebracht: dh zählt von Vermarkung zu Vermarkung. Zählt es vom Instrument zum Ziel, so addieren Sie hi und ziehen Sie ht ab.</translation>
</message>
<message>
  <source>An antenna height is missing, and is taken as 0, in {rows}.</source>
  <translation>In {rows} fehlt eine Antennenhöhe; sie wird als 0 angenommen.</translation>
</message>
<message>
  <source>The instrument height (INSTRUMENT_HEIGHT_FIELD) is missing, and is taken as 0, in {rows}.</source>
  <translation>Die Instrumentenhöhe (INSTRUMENT_HEIGHT_FIELD) fehlt und gilt als 0 in: {rows}.</translation>
</message>
<message>
  <source>The target height (TARGET_HEIGHT_FIELD) is missing, and is taken as 0, in {rows}.</source>
  <translation>Die Zielhöhe (TARGET_HEIGHT_FIELD) fehlt und gilt als 0 in: {rows}.</translation>
</message>
<message>
  <source>The misfit may also come from a known station that has moved: {names}.</source>
  <translation>Der Widerspruch kann auch von einer bekannten Station kommen, die sich bewegt hat: {names}.</translation>
</message>
<message>
  <source>Another mistake would explain the misfit as well.</source>
  <translation>Ein anderer Fehler würde den Widerspruch ebenso erklären.</translation>
</message>
<message>
  <source>The levelled height differences are {scale:.3f} times what the other observations and the known heights give, as if one were in feet and the other in metres.</source>
  <translation>Die nivellierten Höhenunterschiede sind das {scale:.3f}-Fache dessen, was die übrigen Beobachtungen und die bekannten Höhen ergeben, als wären die einen in Fuß und die anderen in Metern.</translation>
</message>
<message>
  <source>The heights of instruments and targets are {scale:.3f} times what the sights give, as if they were in feet and the distances in metres, or the other way round.</source>
  <translation>Die Instrumenten- und Zielhöhen sind das {scale:.3f}-Fache dessen, was die Zielungen ergeben, als wären sie in Fuß und die Strecken in Metern, oder umgekehrt.</translation>
</message>
<message>
  <source>The azimuths would fit, if all of them were changed by {angle}. Check from which north they count (NORTH).</source>
  <translation>Die Azimute würden passen, wenn alle um {angle} geändert würden. Prüfen Sie, von welcher Nordrichtung sie zählen (NORTH).</translation>
</message>
<message>
  <source>The directions at {names} would fit, if the circle had turned by {angle} between {rows}. If it did, give the later readings another number in the column set.</source>
  <translation>Die Richtungen auf {names} würden passen, wenn sich der Teilkreis um {angle} gedreht hätte ({rows}). Falls ja, geben Sie den späteren Ablesungen eine andere Nummer in der Spalte set.</translation>
</message>
<message>
  <source>The distances are {scale:.3f} times those between the known stations, as if one were in feet and the other in metres. Write [usft] or [ift] in the titles of the columns that are in feet.</source>
  <translation>Die Strecken betragen das {scale:.3f}-Fache derer zwischen den bekannten Stationen, als wären die einen in Fuß und die anderen in Metern. Schreiben Sie [usft] oder [ift] in die Titel der Spalten, die in Fuß sind.</translation>
</message>
<message>
  <source>The observations would fit the known stations, but their distances differ by {ppm:+.0f} ppm. Check the stations' CRS and heights, SURFACE, HDIST_KIND, and the instrument's scale.</source>
  <translation>Die Beobachtungen würden zu den bekannten Stationen passen, aber ihre Strecken weichen um {ppm:+.0f} ppm ab. Prüfen Sie KBS und Höhen der Stationen, SURFACE, HDIST_KIND und den Maßstab des Instruments.</translation>
</message>
<message>
  <source>The known stations fit the observations, except {names}, which lies {shift:.3f} m from its observed position. Check its coordinates, and the readings that lead to it.</source>
  <translation>Die bekannten Punkte passen zu den Beobachtungen, bis auf {names}, der {shift:.3f} m neben dem beobachteten Ort liegt. Prüfen Sie seine Koordinaten und die Ablesungen, die zu ihm führen.</translation>
</message>
<message>
  <source>The known heights fit the observations, except that of {names}, which is wrong by {shift:+.3f} m. Check it, and the readings that lead to it.</source>
  <translation>Die bekannten Höhen passen zu den Beobachtungen, bis auf die von {names}, die um {shift:+.3f} m abweicht. Prüfen Sie diese Höhe und die Ablesungen, die zu ihr führen.</translation>
</message>
<message>
  <source>The observations fit the mirror image of the known stations. Are easting and northing swapped?</source>
  <translation>Die Beobachtungen passen zum Spiegelbild der bekannten Stationen. Sind Rechts- und Hochwert vertauscht?</translation>
</message>
<message>
  <source>The datum stations do not fit their listed coordinates: {names} moves by {shift:.3f} m. An error in those coordinates shifts the whole free network. Give the role datum only to stations whose coordinates are good.</source>
  <translation>Die Datumspunkte passen nicht zu ihren angegebenen Koordinaten: {names} verschiebt sich um {shift:.3f} m. Ein Fehler in diesen Koordinaten verschiebt das ganze freie Netz. Geben Sie die Rolle datum nur Punkten mit guten Koordinaten.</translation>
</message>
<message>
  <source>These stations get no result, because the data do not show whether the blunder lies in {observation} or in another observation: {names}.</source>
  <translation>Diese Punkte erhalten kein Ergebnis, da nichts entscheidet, ob der grobe Fehler in {observation} oder in einer anderen Beobachtung liegt: {names}.</translation>
</message>
<message>
  <source>The distance {station} → {target} does not fit, and that sight alone orients these stations: {names}. Check the name and the coordinates of {target}.</source>
  <translation>Die Strecke {station} → {target} passt nicht, und diese Zielung allein orientiert diese Punkte: {names}. Prüfen Sie den Namen und die Koordinaten von {target}.</translation>
</message>
<message>
  <source>Until that is corrected, they get no position.</source>
  <translation>Bis dahin erhalten sie keine Lage.</translation>
</message>
<message>
  <source>Without a deflection of the vertical, astronomic azimuths are taken as geodetic ones, which often differ by 5″ or more. Set DEFLECTION with a GEOID, or give XI_FIELD and ETA_FIELD.</source>
  <translation>Ohne Lotabweichung gelten astronomische Azimute als geodätische, die oft um 5″ oder mehr abweichen. Setzen Sie DEFLECTION mit einem GEOID, oder geben Sie XI_FIELD und ETA_FIELD an.</translation>
</message>
<message>
  <source>The geoid height changes by {spread:.0f} mm along the sights, but no deflection of the vertical is applied. Heights from zenith angles may be wrong by that much. Set DEFLECTION with a GEOID, or give XI_FIELD and ETA_FIELD.</source>
  <translation>Die Geoidhöhe ändert sich entlang der Visuren um {spread:.0f} mm, aber es wird keine Lotabweichung angebracht. Höhen aus Zenitwinkeln können um so viel falsch sein. Setzen Sie DEFLECTION mit einem GEOID, oder geben Sie XI_FIELD und ETA_FIELD an.</translation>
</message>
<message>
  <source>Vectors give heights above the ellipsoid, and levelling those above the geoid. Without a geoid (GEOID), its slope of often 30 mm per km goes into the heights.</source>
  <translation>Vektoren liefern Höhen über dem Ellipsoid, das Nivellement solche über dem Geoid. Ohne Geoid (GEOID) geht dessen Neigung von oft 30 mm je km in die Höhen ein.</translation>
</message>
<message>
  <source>Without a geoid (GEOID), vectors give differences of ellipsoidal heights. If the known heights are above the geoid, its slope of often 30 mm per km goes into the new ones.</source>
  <translation>Ohne Geoid (GEOID) liefern Vektoren Unterschiede ellipsoidischer Höhen. Beziehen sich die bekannten Höhen auf das Geoid, geht seine Neigung von oft 30 mm je km in die neuen Höhen ein.</translation>
</message>
<message>
  <source>The azimuths were taken from geodetic north. If they are grid bearings, as on a plan, the result is turned by the meridian convergence of {degrees:.4f}°, which is {across:.2f} m in 100 m. Set NORTH to the north that they refer to.</source>
  <translation>Die Azimute wurden von geodätisch Nord gezählt. Sind es Richtungswinkel wie auf einem Plan, so ist das Ergebnis um die Meridiankonvergenz von {degrees:.4f}° verdreht, das sind {across:.2f} m auf 100 m. Geben Sie in NORTH an, was sie sind.</translation>
</message>
<message>
  <source>The observations form {count} separate networks, which share one σ₀.</source>
  <translation>Die Beobachtungen bilden {count} getrennte Netze mit gemeinsamem σ₀.</translation>
</message>
<message>
  <source>Other positions, such as mirrored ones, may fit the observations of {names} as well. Give them approximate coordinates to be sure of the right ones.</source>
  <translation>Zu den Beobachtungen von {names} passen vielleicht auch andere Orte, etwa gespiegelte. Geben Sie Näherungskoordinaten an, damit es sicher die richtigen sind.</translation>
</message>
<message>
  <source>Only positions were adjusted.</source>
  <translation>Nur die Lage wurde ausgeglichen.</translation>
</message>
<message>
  <source>No usable observation leads to {names}.</source>
  <translation>Keine brauchbare Beobachtung führt zu {names}.</translation>
</message>
<message>
  <source>These targets only give an orientation by their azimuth: {names}.</source>
  <translation>Diese Zielpunkte dienen mit ihrem Azimut nur der Orientierung: {names}.</translation>
</message>
<message>
  <source>The datum is given by {fixed} fixed and {weighted} weighted stations.</source>
  <translation>Das Datum legen Festpunkte ({fixed}) und gewichtete Stationen ({weighted}) fest.</translation>
</message>
<message>
  <source>With fewer than three known stations, the residuals may not show a mark that has moved, a wrong north or a wrong scale.</source>
  <translation>Bei weniger als drei bekannten Stationen hinterlässt ein verschobener Punkt womöglich keine Verbesserung, ebenso wenig eine falsche Nordrichtung oder ein falscher Maßstab.</translation>
</message>
<message>
  <source>position</source>
  <translation>Lage</translation>
</message>
<message>
  <source>height</source>
  <translation>Höhe</translation>
</message>
<message>
  <source>rotation</source>
  <translation>Drehung</translation>
</message>
<message>
  <source>scale</source>
  <translation>Maßstab</translation>
</message>
<message>
  <source>tilt</source>
  <translation>Kippung</translation>
</message>
<message>
  <source>The network is free, with a datum defect of {defect} ({motions}). The datum minimises the shifts of {count} stations.</source>
  <translation>Das Netz ist frei, mit dem Datumsdefekt {defect} ({motions}). Es ist mit kleinsten Verschiebungen auf {count} Stationen gelagert.</translation>
</message>
<message>
  <source>No station has coordinates, so those of the result are local.</source>
  <translation>Keine Station hat Koordinaten; das Ergebnis liegt daher in einem örtlichen System.</translation>
</message>
<message>
  <source>Nothing gives the network a direction, so its rotation is arbitrary.</source>
  <translation>Nichts gibt dem Netz eine Richtung; seine Drehung ist daher willkürlich.</translation>
</message>
<message>
  <source>Nothing gives the network a size, so its scale is arbitrary.</source>
  <translation>Nichts legt die Größe des Netzes fest; sein Maßstab ist daher willkürlich.</translation>
</message>
<message>
  <source>The datum stations are too few to fix the network, so other stations are used as well.</source>
  <translation>Die Datumspunkte reichen zur Lagerung des Netzes nicht aus; weitere Stationen werden hinzugenommen.</translation>
</message>
<message>
  <source>Instrument and target heights were applied.</source>
  <translation>Instrumenten- und Zielhöhen wurden berücksichtigt.</translation>
</message>
<message>
  <source>The surface is flat: nothing was reduced for curvature, refraction or projection.</source>
  <translation>Die Rechenfläche ist eben: Wegen Erdkrümmung, Refraktion oder Abbildung wurde nichts reduziert.</translation>
</message>
<message>
  <source>The coordinates are a site grid on the curved Earth, true to scale at the height {height} m.</source>
  <translation>Die Koordinaten bilden ein örtliches System auf der gekrümmten Erde, längentreu in der Höhe {height} m.</translation>
</message>
<message>
  <source>Zenith angles were corrected for refraction with k = {k}.</source>
  <translation>Die Zenitwinkel wurden mit k = {k} wegen Refraktion korrigiert.</translation>
</message>
<message>
  <source>Sights were computed in three dimensions, on {ellipsoid}.</source>
  <translation>Die Zielungen wurden räumlich über {ellipsoid} berechnet.</translation>
</message>
<message>
  <source>The geoid was taken to lie {height:g} m above it.</source>
  <translation>Das Geoid wurde {height:g} m darüber angenommen.</translation>
</message>
<message>
  <source>Each station has its own geoid height.</source>
  <translation>Jeder Punkt hat seine eigene Geoidhöhe.</translation>
</message>
<message>
  <source>The geoid was read at the adjusted place of each station.</source>
  <translation>Das Geoid wurde am ausgeglichenen Ort jedes Punktes abgelesen.</translation>
</message>
<message>
  <source>The deflection of the vertical was applied.</source>
  <translation>Die Lotabweichung wurde angebracht.</translation>
</message>
<message>
  <source>No deflection of the vertical was applied.</source>
  <translation>Es wurde keine Lotabweichung angebracht.</translation>
</message>
<message>
  <source>Distances were reduced with the approximate heights of {names}, which nothing checks. If those are right, give the stations the role fixed_h.</source>
  <translation>Strecken wurden mit den Näherungshöhen von {names} reduziert, die nichts kontrolliert. Sind diese richtig, so geben Sie den Punkten die Rolle fixed_h.</translation>
</message>
<message>
  <source>No station has a height, so distances were reduced as if measured at height 0. Each 100 m of true height makes them 16 ppm too long.</source>
  <translation>Keine Station hat eine Höhe; die Strecken wurden daher reduziert, als wären sie in der Höhe 0 gemessen. Je 100 m wahrer Höhe sind sie um 16 ppm zu lang.</translation>
</message>
<message>
  <source>To reduce their distances, heights were estimated for {names}.</source>
  <translation>Für die Streckenreduktion wurden die Höhen von {names} geschätzt.</translation>
</message>
<message>
  <source>Observations without a standard deviation of their own get a centring error of {centring} mm at each end, which the readings of one set-up share.</source>
  <translation>Beobachtungen ohne eigene Standardabweichung tragen an jedem Ende {centring} mm Zentrierung, die den Ablesungen einer Aufstellung gemeinsam ist.</translation>
</message>
<message>
  <source>Standard deviations and ellipses are scaled by the a posteriori σ₀ = {sigma0}.</source>
  <translation>Standardabweichungen und Ellipsen sind mit σ₀ a posteriori = {sigma0} skaliert.</translation>
</message>
<message>
  <source>Standard deviations and ellipses are a priori: they are not scaled by σ₀.</source>
  <translation>Standardabweichungen und Ellipsen gelten a priori: Sie sind nicht mit σ₀ skaliert.</translation>
</message>
<message>
  <source>σ₀ is below 1, but too little was checked to trust it, so it does not make the standard deviations smaller.</source>
  <translation>σ₀ liegt unter 1, doch es wurde zu wenig kontrolliert, um ihm zu trauen; daher verkleinert es die Standardabweichungen nicht.</translation>
</message>
<message>
  <source>The observations agree exactly, as copied or computed ones do, so σ₀ says nothing of their precision.</source>
  <translation>Die Beobachtungen stimmen exakt überein, wie kopierte oder berechnete; σ₀ sagt daher nichts über ihre Genauigkeit.</translation>
</message>
<message>
  <source>With {dof} degrees of freedom σ₀ may be small by chance, and so may the standard deviations. The 95 % ellipses allow for that.</source>
  <translation>Bei {dof} Freiheitsgraden kann σ₀ zufällig klein sein, und ebenso die Standardabweichungen. Die 95-%-Ellipsen berücksichtigen das.</translation>
</message>
<message>
  <source>No observation is redundant, so none could be checked.</source>
  <translation>Keine Beobachtung ist überschüssig; daher ließ sich keine kontrollieren.</translation>
</message>
<message>
  <source>The {height} {sight} is wrong by {error}: the field book has {noted:.3f} m, and the observations give {found:.3f} m, which was used ({rows}).</source>
  <translation>Die {height} {sight} ist um {error} falsch: Im Feldbuch stehen {noted:.3f} m, die Beobachtungen ergeben {found:.3f} m, und dies wurde verwendet ({rows}).</translation>
</message>
<message>
  <source>These are very large blunders, which would distort the whole network, and were excluded: {observations}.</source>
  <translation>Diese sehr groben Fehler würden das ganze Netz verzerren und wurden ausgeschlossen: {observations}.</translation>
</message>
<message>
  <source>Most observations of {names} do not fit. Check the name and the coordinates.</source>
  <translation>Die meisten Beobachtungen von {names} passen nicht. Prüfen Sie den Namen und die Koordinaten.</translation>
</message>
<message>
  <source>So many observations are grossly wrong that the result is in doubt. Check the units, the order of easting and northing, and the fixed stations.</source>
  <translation>So viele Beobachtungen sind grob falsch, dass das Ergebnis zweifelhaft ist. Prüfen Sie die Einheiten, die Reihenfolge von Rechts- und Hochwert und die Festpunkte.</translation>
</message>
<message>
  <source>the other reading of that sight</source>
  <translation>die andere Messung dieser Visur</translation>
</message>
<message>
  <source>The mistake in {observation} could as well lie in {others}.</source>
  <translation>Der Fehler in {observation} könnte ebenso gut in {others} liegen.</translation>
</message>
<message>
  <source>These stations lie within {reach:g} cm of each other: {pairs}. If a name is misspelt, correct it: under two names, the observations do not check each other.</source>
  <translation>Diese Punkte liegen weniger als {reach:g} cm auseinander: {pairs}. Ist ein Name verschrieben, berichtigen Sie ihn, denn so kontrollieren seine Beobachtungen nichts.</translation>
</message>
<message>
  <source>The vectors in {rows} repeat earlier ones digit for digit. If they are copies, leave them out: they check nothing, and make the standard deviations too small.</source>
  <translation>Die Vektoren in {rows} wiederholen frühere Ziffer für Ziffer. Wenn es Kopien sind, lassen Sie sie weg: Sie kontrollieren nichts und machen die Standardabweichungen zu klein.</translation>
</message>
<message>
  <source>The vectors put {names} at the known station {other}. If it has the wrong name in the vectors, all stations that were measured from it are wrong.</source>
  <translation>Die Vektoren legen {names} auf den bekannten Punkt {other}. Hat er in den Vektoren den falschen Namen, sind alle von ihm aus gemessenen Punkte falsch.</translation>
</message>
<message>
  <source>The vectors differ from the known heights by {before:.0f} mm, but by only {after:.0f} mm without the geoid. Are those heights ellipsoidal? They are taken as above the geoid.</source>
  <translation>Die Vektoren verfehlen die bekannten Höhen um {before:.0f} mm, ohne das Geoid aber nur um {after:.0f} mm. Sind diese Höhen ellipsoidisch? Sie gelten als Höhen über dem Geoid.</translation>
</message>
<message>
  <source>Half of the vectors rise or fall by {angle:.0f}° or more. If the ground is not that steep, check that dx, dy and dz are Earth-centred, not east, north and up. Also check the CRS and the coordinates of the base.</source>
  <translation>Die Hälfte der Vektoren steigt oder fällt um {angle:.0f}° oder mehr. Ist das Gelände nicht so steil, prüfen Sie, ob dx, dy und dz geozentrisch sind und nicht Ost, Nord und Höhe. Prüfen Sie auch das KBS und die Koordinaten der Basis.</translation>
</message>
<message>
  <source>The vectors would fit the known stations if they were reversed. dx, dy and dz must be “to” minus “from”.</source>
  <translation>Die Vektoren würden zu den bekannten Punkten passen, wenn sie umgekehrt wären. dx, dy und dz müssen „to“ minus „from“ sein.</translation>
</message>
<message>
  <source>The vectors would fit the known stations if they were in feet. Write [usft] or [ift] in the titles of their columns.</source>
  <translation>Die Vektoren würden zu den bekannten Punkten passen, wenn sie in Fuß wären. Schreiben Sie [usft] oder [ift] in die Titel ihrer Spalten.</translation>
</message>
<message>
  <source>The vectors would fit the known stations if dx, dy and dz were local: east, north and up. They must be Earth-centred.</source>
  <translation>Die Vektoren würden zu den bekannten Punkten passen, wenn dx, dy und dz lokal wären: Ost, Nord und Höhe. Sie müssen geozentrisch sein.</translation>
</message>
<message>
  <source>Stations: {stations_used}. Observations: {observations}. Unknowns: {unknowns}. Degrees of freedom: {dof}.</source>
  <translation>Punkte: {stations_used}. Beobachtungen: {observations}. Unbekannte: {unknowns}. Freiheitsgrade: {dof}.</translation>
</message>
<message>
  <source>σ₀ of {kind}: {sigma0:.3f}, from {count} observations.</source>
  <translation>σ₀ für {kind}: {sigma0:.3f}, aus {count} Beobachtungen.</translation>
</message>
<message>
  <source>Excluded by the user: {rows} ({kinds}).</source>
  <translation>Vom Bearbeiter ausgeschlossen: {rows} ({kinds}).</translation>
</message>
<message>
  <source>σ₀ of the vectors: {sigma0:.3f}. For those with a covariance, that suggests VECTOR_FACTOR = {factor:.2f}.</source>
  <translation>σ₀ der Vektoren: {sigma0:.3f}. Für solche mit Kovarianz legt das VECTOR_FACTOR = {factor:.2f} nahe.</translation>
</message>
<message>
  <source>The global test fails: too many observations had to be excluded.</source>
  <translation>Der Globaltest ist nicht bestanden: Zu viele Beobachtungen mussten ausgeschlossen werden.</translation>
</message>
<message>
  <source>Without redundancy there is no σ₀, and no global test.</source>
  <translation>Ohne Redundanz gibt es weder σ₀ noch einen Globaltest.</translation>
</message>
<message>
  <source>The global test passes: the observations fit as well as their standard deviations say.</source>
  <translation>Der Globaltest ist bestanden: Die Beobachtungen passen so gut, wie ihre Standardabweichungen angeben.</translation>
</message>
<message>
  <source>The global test fails: the observations fit worse than their standard deviations say. Look for outliers and for wrong known stations, or give larger standard deviations.</source>
  <translation>Der Globaltest ist nicht bestanden: Die Beobachtungen passen schlechter, als ihre Standardabweichungen angeben. Suchen Sie nach Ausreißern und falschen Festpunkten, oder geben Sie größere Standardabweichungen an.</translation>
</message>
<message>
  <source>The observations fit better than their standard deviations say, so these may be too large. That is not a fault of the survey.</source>
  <translation>Die Beobachtungen passen besser, als ihre Standardabweichungen angeben; diese sind vielleicht zu groß. Das ist kein Mangel der Messung.</translation>
</message>
<message>
  <source>σ₀ is {sigma0:.3f}, and is expected between {lower:.3f} and {upper:.3f}.</source>
  <translation>σ₀ beträgt {sigma0:.3f} und wird zwischen {lower:.3f} und {upper:.3f} erwartet.</translation>
</message>
<message>
  <source>Outliers, with |w| over {critical:.2f}: {marked} marked, {excluded} excluded.</source>
  <translation>Ausreißer, mit |w| über {critical:.2f}: {marked} markiert, {excluded} ausgeschlossen.</translation>
</message>
<message>
  <source>Among so many observations, that is expected by chance.</source>
  <translation>Unter so vielen Beobachtungen ist das durch Zufall zu erwarten.</translation>
</message>
<message>
  <source>Marked outliers still count in the result. One blunder can also make neighbouring observations look like outliers.</source>
  <translation>Die markierten gehen weiter in das Ergebnis ein. Ein grober Fehler kann auch benachbarte Beobachtungen auffällig machen.</translation>
</message>
<message>
  <source>Unchecked observations, in which a blunder would not show: {count}.</source>
  <translation>Unkontrollierte Beobachtungen, in denen sich ein grober Fehler nicht zeigen würde: {count}.</translation>
</message>
<message>
  <source>{sight}, backsight {back}</source>
  <translation>{sight}, Rückblick {back}</translation>
</message>
<message>
  <source>Outlier: {kind} {sight}, w = {w:+.1f}, wrong by about {error}</source>
  <translation>Ausreißer: {kind} {sight}, w = {w:+.1f}, Fehler etwa {error}</translation>
</message>
<message>
  <source>Excluded: {kind} {sight}, w = {w:+.1f}, wrong by about {error}</source>
  <translation>Ausgeschlossen: {kind} {sight}, w = {w:+.1f}, Fehler etwa {error}</translation>
</message>
<message>
  <source>{up} in height alone, as a wrong antenna height would be</source>
  <translation>{up} allein in der Höhe, wie bei einer falschen Antennenhöhe</translation>
</message>
<message>
  <source>{east} east, {north} north and {up} up</source>
  <translation>{east} nach Ost, {north} nach Nord und {up} nach oben</translation>
</message>
<message>
  <source>{angle}, or {length} at the target</source>
  <translation>{angle}, oder {length} am Ziel</translation>
</message>
<message>
  <source>vector</source>
  <translation>Vektor</translation>
</message>
<message>
  <source>The network of {names} has no coordinates at all, so it has no place on the ellipsoid. Give one of its stations a position.</source>
  <translation>Das Netz von {names} hat gar keine Koordinaten und daher keinen Ort auf dem Ellipsoid. Geben Sie einem seiner Punkte eine Lage.</translation>
</message>
<message>
  <source>In the network of {names} no station is fixed, so nothing fixes its position. Fix or weight some stations, or choose the free datum.</source>
  <translation>Im Netz von {names} ist kein Punkt fest, daher legt nichts seine Lage fest. Halten Sie Punkte fest, gewichten Sie sie, oder wählen Sie das freie Datum.</translation>
</message>
<message>
  <source>In the network of {names} one station is fixed, but nothing fixes the rotation or the scale. Fix a second station in addition to {fixed}, or choose the free datum.</source>
  <translation>Im Netz von {names} ist ein Punkt fest, aber nichts legt Drehung und Maßstab fest. Halten Sie neben {fixed} einen zweiten Punkt fest, oder wählen Sie das freie Datum.</translation>
</message>
<message>
  <source>In the network of {names} one station is fixed, but nothing fixes the rotation. Fix a second station in addition to {fixed}, add an azimuth, or choose the free datum.</source>
  <translation>Im Netz von {names} ist ein Punkt fest, aber nichts legt die Drehung fest. Halten Sie neben {fixed} einen zweiten Punkt fest, ergänzen Sie ein Azimut, oder wählen Sie das freie Datum.</translation>
</message>
<message>
  <source>In the network of {names} one station is fixed, but nothing fixes the scale. Fix a second station in addition to {fixed}, add a distance, or choose the free datum.</source>
  <translation>Im Netz von {names} ist ein Punkt fest, aber nichts legt den Maßstab fest. Halten Sie neben {fixed} einen zweiten Punkt fest, ergänzen Sie eine Strecke, oder wählen Sie das freie Datum.</translation>
</message>
<message>
  <source>In the network of {names} no height is given. Give one of its stations a height.</source>
  <translation>Im Netz von {names} ist keine Höhe gegeben. Geben Sie einem seiner Punkte eine Höhe.</translation>
</message>
<message>
  <source>In the network of {names} no height is fixed. Fix or weight one, or choose the free datum.</source>
  <translation>Im Netz von {names} ist keine Höhe fest. Halten Sie eine fest, gewichten Sie sie, oder wählen Sie das freie Datum.</translation>
</message>
<message>
  <source>Where no heights were adjusted, slope distances were reduced with their zenith angles, and are shown as hdist.</source>
  <translation>Wo keine Höhen ausgeglichen wurden, sind Schrägstrecken mit ihren Zenitwinkeln reduziert und erscheinen als hdist.</translation>
</message>
<message>
  <source>Where no positions were adjusted, zenith angles and their distances were turned into height differences, and are shown as dh.</source>
  <translation>Wo keine Lage ausgeglichen wurde, sind Zenitwinkel und ihre Strecken in Höhenunterschiede umgerechnet und erscheinen als dh.</translation>
</message>
<message>
  <source>{count} slope distances have neither a zenith angle nor heights, and were taken as horizontal.</source>
  <translation>Schrägstrecken ohne Zenitwinkel und ohne Höhen, die als Horizontalstrecken verwendet wurden: {count}.</translation>
</message>
<message>
  <source>Only heights are adjusted, and the row gives no height difference.</source>
  <translation>Es werden nur Höhen ausgeglichen, und die Zeile liefert keinen Höhenunterschied.</translation>
</message>
<message>
  <source>The slope distance needs a zenith angle, or the heights of both its ends.</source>
  <translation>Die Schrägstrecke braucht einen Zenitwinkel oder die Höhen beider Endpunkte.</translation>
</message>
<message>
  <source>The row concerns heights, which are not adjusted here.</source>
  <translation>Die Zeile betrifft Höhen, die hier nicht ausgeglichen werden.</translation>
</message>
<message>
  <source>These stations lie outside the geoid, or where it has no data: {names}.</source>
  <translation>Diese Punkte liegen außerhalb des Geoids oder dort, wo es keine Daten hat: {names}.</translation>
</message>
<message>
  <source>The observations do not determine {names}: they intersect at too small an angle, or contradict each other.</source>
  <translation>Die Beobachtungen bestimmen {names} nicht: Sie schneiden sich zu flach oder widersprechen einander.</translation>
</message>
<message>
  <source>The observations do not determine the height of {names}.</source>
  <translation>Die Beobachtungen bestimmen die Höhe von {names} nicht.</translation>
</message>
<message>
  <source>The observations do not determine {names}.</source>
  <translation>Die Beobachtungen bestimmen {names} nicht.</translation>
</message>
<message>
  <source>Two positions fit the observations of {names}. Give it approximate coordinates.</source>
  <translation>Zwei Orte passen zu den Beobachtungen von {names}. Geben Sie Näherungskoordinaten an.</translation>
</message>
<message>
  <source>The adjustment does not converge at {names}. Look for mistakes in their observations, check the unit of the angles, or give them approximate coordinates.</source>
  <translation>Die Ausgleichung konvergiert bei {names} nicht. Suchen Sie dort nach Fehlern in den Beobachtungen, prüfen Sie die Winkeleinheit oder geben Sie Näherungskoordinaten an.</translation>
</message>
<message>
  <source>Nothing is left to adjust. {reason}</source>
  <translation>Es bleibt nichts auszugleichen. {reason}</translation>
</message>
<message>
  <source>row {numbers}</source>
  <translation>Zeile {numbers}</translation>
</message>
<message>
  <source>rows {numbers}</source>
  <translation>Zeilen {numbers}</translation>
</message>
<message>
  <source>angle</source>
  <translation>Winkel</translation>
</message>
<message>
  <source>Angle</source>
  <translation>Winkel</translation>
</message>
<message>
  <source>Clockwise from the backsight to the target.</source>
  <translation>Im Uhrzeigersinn vom Rückblick zum Zielpunkt.</translation>
</message>
<message>
  <source>azimuth</source>
  <translation>Azimut</translation>
</message>
<message>
  <source>Azimuth</source>
  <translation>Azimut</translation>
</message>
<message>
  <source>Clockwise from the north that NORTH names.</source>
  <translation>Im Uhrzeigersinn von der Nordrichtung, die NORTH nennt.</translation>
</message>
<message>
  <source>easting</source>
  <translation>Rechtswert</translation>
</message>
<message>
  <source>northing</source>
  <translation>Hochwert</translation>
</message>
<message>
  <source>direction {sd:g}″</source>
  <translation>Richtung {sd:g}″</translation>
</message>
<message>
  <source>direction</source>
  <translation>Richtung</translation>
</message>
<message>
  <source>Direction</source>
  <translation>Richtung</translation>
</message>
<message>
  <source>The clockwise circle reading, in either face of the telescope.</source>
  <translation>Die rechtsläufige Kreisablesung, in beliebiger Fernrohrlage.</translation>
</message>
<message>
  <source>hdist</source>
  <translation>Horizontalstrecke</translation>
</message>
<message>
  <source>Horizontal distance</source>
  <translation>Horizontalstrecke</translation>
</message>
<message>
  <source>In metres, on the surface chosen in HDIST_KIND. In a levelling book: the line's length.</source>
  <translation>In Metern, dort, wo HDIST_KIND es sagt. In einem Nivellementsbuch: die Länge der Linie.</translation>
</message>
<message>
  <source>dh</source>
  <translation>Höhenunterschied</translation>
</message>
<message>
  <source>Height difference</source>
  <translation>Höhenunterschied</translation>
</message>
<message>
  <source>Levelled from mark to mark, in metres: the target minus the station.</source>
  <translation>Von Marke zu Marke nivelliert, in Metern: Ziel minus Standpunkt.</translation>
</message>
<message>
  <source>levelling {sd:g} mm/√km</source>
  <translation>Nivellement {sd:g} mm/√km</translation>
</message>
<message>
  <source>plumbing, east</source>
  <translation>Lotung, Ost</translation>
</message>
<message>
  <source>plumbing, north</source>
  <translation>Lotung, Nord</translation>
</message>
<message>
  <source>distance {sd:g} mm + {ppm:g} ppm</source>
  <translation>Strecke {sd:g} mm + {ppm:g} ppm</translation>
</message>
<message>
  <source>slope</source>
  <translation>Schrägstrecke</translation>
</message>
<message>
  <source>Slope distance</source>
  <translation>Schrägstrecke</translation>
</message>
<message>
  <source>In metres, from the instrument to the target.</source>
  <translation>In Metern, vom Instrument zum Ziel.</translation>
</message>
<message>
  <source>centring of the instrument, east</source>
  <translation>Zentrierung des Instruments, Ost</translation>
</message>
<message>
  <source>centring of the instrument, north</source>
  <translation>Zentrierung des Instruments, Nord</translation>
</message>
<message>
  <source>instrument height</source>
  <translation>Instrumentenhöhe</translation>
</message>
<message>
  <source>centring of the target, along the sight</source>
  <translation>Zentrierung des Ziels, längs der Zielung</translation>
</message>
<message>
  <source>centring of the target, across the sight</source>
  <translation>Zentrierung des Ziels, quer zur Zielung</translation>
</message>
<message>
  <source>target height</source>
  <translation>Zielhöhe</translation>
</message>
<message>
  <source>antenna height</source>
  <translation>Antennenhöhe</translation>
</message>
<message>
  <source>vector, east</source>
  <translation>Vektor, Ost</translation>
</message>
<message>
  <source>vector {sd:g} mm + {ppm:g} ppm, and twice that in height</source>
  <translation>Vektor {sd:g} mm + {ppm:g} ppm, in der Höhe das Doppelte</translation>
</message>
<message>
  <source>vector, north</source>
  <translation>Vektor, Nord</translation>
</message>
<message>
  <source>vector, up</source>
  <translation>Vektor, Höhe</translation>
</message>
<message>
  <source>zenith</source>
  <translation>Zenitwinkel</translation>
</message>
<message>
  <source>Zenith angle</source>
  <translation>Zenitwinkel</translation>
</message>
<message>
  <source>In either face.</source>
  <translation>In Lage I oder II.</translation>
</message>
<message>
  <source>zenith angle {sd:g}″</source>
  <translation>Zenitwinkel {sd:g}″</translation>
</message>
<message>
  <source>In {rows}, hdist does not fit as a distance, so it was taken as the length of the levelled line. Give such lines in LEVELLING.</source>
  <translation>In {rows} passt hdist nicht als Strecke und wurde daher als Länge der Nivellementslinie genommen. Geben Sie solche Linien in LEVELLING an.</translation>
</message>
<message>
  <source>In {rows}, hdist was taken as a distance, and nothing confirms it. If it is the length of the levelled line, positions are wrong: give such lines in LEVELLING.</source>
  <translation>In {rows} wurde hdist als Strecke genommen, und nichts bestätigt sie. Ist es die Länge der Nivellementslinie, so sind Lagen falsch: Geben Sie solche Linien in LEVELLING an.</translation>
</message>
<message>
  <source>The readings at {names} fit only if a new set begins in {rows}, so a new set was started there. If the circle was not turned there, a direction is wrong, and so are the points of that set.</source>
  <translation>Die Ablesungen auf {names} passen nur, wenn in {rows} ein neuer Satz beginnt; daher beginnt dort einer. Wurde der Teilkreis dort nicht verstellt, so ist eine Richtung falsch, und mit ihr die Punkte dieses Satzes.</translation>
</message>
<message>
  <source>The network is too densely connected: {count} unknowns would have to be solved for in one block. Adjust it in parts.</source>
  <translation>Das Netz ist zu dicht vermascht: {count} Unbekannte müssten in einem Block bestimmt werden. Gleichen Sie es in Teilen aus.</translation>
</message>
<message>
  <source>A network so large needs up to 4 GB in the folder {folder}: {error}</source>
  <translation>Ein so großes Netz braucht bis zu 4 GB im Ordner {folder}: {error}</translation>
</message>
<message>
  <source>Distances alone do not fix the positions of {count} stations, since each may be mirrored. Give the stations approximate coordinates, with the role new.</source>
  <translation>Strecken allein lassen die Lage von {count} Punkten offen, da jeder gespiegelt sein kann. Geben Sie den Punkten Näherungskoordinaten mit der Rolle new.</translation>
</message>
<message>
  <source>Zenith angles of sights without a distance do not fit, and were left out ({rows}). Probably they were not aimed at the target height. If they were, check the heights of the instrument and of the known points.</source>
  <translation>Zenitwinkel von Visuren ohne Strecke passen nicht und wurden ausgelassen ({rows}). Wahrscheinlich wurde nicht die Zielhöhe angezielt. Falls doch, prüfen Sie die Höhen des Instruments und der bekannten Punkte.</translation>
</message>
<message>
  <source>Taken from the file as they are, with the role “stored”: {count} ({names}).</source>
  <translation>Unverändert aus der Datei übernommen, mit der Rolle „stored“: {count} ({names}).</translation>
</message>
<message>
  <source>No reading determines these points, and the file may not be in the system of your stations, so they get no coordinates: {names}.</source>
  <translation>Keine Ablesung bestimmt diese Punkte, und es ist nicht bekannt, ob die Datei im System Ihrer Punkte liegt. Sie erhalten daher keine Koordinaten: {names}.</translation>
</message>
<message>
  <source>The file stores no coordinates that could check the result.</source>
  <translation>Die Datei enthält keine Koordinaten, an denen sich das Ergebnis prüfen ließe.</translation>
</message>
<message>
  <source>Positions compared with the file: {count}. They differ by {median:.1f} mm in the median, and by {most:.1f} mm at most, at {name}.</source>
  <translation>Mit der Datei verglichene Lagen: {count}. Sie weichen im Median um {median:.1f} mm ab, und höchstens um {most:.1f} mm, bei {name}.</translation>
</message>
<message>
  <source>Heights compared with the file: {count}. They differ by {median:.1f} mm in the median, and by {most:.1f} mm at most, at {name}.</source>
  <translation>Mit der Datei verglichene Höhen: {count}. Sie weichen im Median um {median:.1f} mm ab, und höchstens um {most:.1f} mm, bei {name}.</translation>
</message>
<message>
  <source>Positions disagree with the file, by up to {most:.3f} m: {count} ({names}).</source>
  <translation>Lagen widersprechen der Datei, um bis zu {most:.3f} m: {count} ({names}).</translation>
</message>
<message>
  <source>Heights disagree with the file, by up to {most:.3f} m: {count} ({names}).</source>
  <translation>Höhen widersprechen der Datei, um bis zu {most:.3f} m: {count} ({names}).</translation>
</message>
<message>
  <source>Check the heights of instruments and targets, and the misclosures. An instrument that leaves out curvature and refraction is 17 mm too low at 500 m.</source>
  <translation>Prüfen Sie die Instrumenten- und Zielhöhen und die Abschlussfehler. Ein Instrument, das Erdkrümmung und Refraktion weglässt, liegt bei 500 m um 17 mm zu tief.</translation>
</message>
<message>
  <source>The shape is the same, but the result is shifted by {shift:.3f} m, turned by {turn:+.4f}° and scaled by {ppm:+.0f} ppm. Was the job in this CRS, and on these control points?</source>
  <translation>Die Form ist dieselbe, aber das Ergebnis ist um {shift:.3f} m verschoben, um {turn:+.4f}° gedreht und um {ppm:+.0f} ppm im Maßstab geändert. Lag das Projekt in diesem KBS und auf diesen Festpunkten?</translation>
</message>
<message>
  <source>The file may be in another system than your stations.</source>
  <translation>Die Datei liegt vielleicht in einem anderen System als Ihre Punkte.</translation>
</message>
<message>
  <source>The instrument may have had another station, orientation or scale there.</source>
  <translation>Das Instrument hatte dort vielleicht einen anderen Standpunkt, eine andere Orientierung oder einen anderen Maßstab.</translation>
</message>
<message>
  <source>To compute on an ellipsoid, give the map grid of the file's coordinates.</source>
  <translation>Für eine Berechnung auf dem Ellipsoid geben Sie die Abbildung der Koordinaten in der Datei an.</translation>
</message>
<message>
  <source>The recorded azimuth of the backsight contradicts the coordinates in the file at {names}. The largest difference is {turn:.4f}°, from {station} to {backsight} (line {line}). Check which of them is right.</source>
  <translation>Das gespeicherte Azimut des Anschlussziels widerspricht den Koordinaten der Datei bei {names}. Der größte Unterschied ist {turn:.4f}°, von {station} nach {backsight} (Zeile {line}). Prüfen Sie, was davon stimmt.</translation>
</message>
<message>
  <source>Your stations differ from the file by {shift:.3f} m in the median. But these points keep the file's coordinates, so they and their targets may be wrong by as much: {names}. Add them to your stations.</source>
  <translation>Ihre Punkte weichen im Median um {shift:.3f} m von der Datei ab. Diese Punkte behalten aber die Koordinaten der Datei; sie und ihre Ziele können daher um ebenso viel falsch sein: {names}. Nehmen Sie sie in Ihre Punktliste auf.</translation>
</message>
<message>
  <source>The geoid heights are those of the file's GNSS positions: {least:.3f} to {most:.3f} m.</source>
  <translation>Die Geoidhöhen sind die der GNSS-Positionen in der Datei: {least:.3f} bis {most:.3f} m.</translation>
</message>
<message>
  <source>The stored heights of these GNSS positions differ from their vectors by more than a geoid can explain. They are kept, but check the job's heights, or give GEOID: {names}.</source>
  <translation>Die gespeicherten Höhen dieser GNSS-Positionen weichen von ihren Vektoren stärker ab, als ein Geoid erklären kann. Sie bleiben erhalten, aber prüfen Sie die Höhen des Projekts, oder geben Sie GEOID an: {names}.</translation>
</message>
<message>
  <source>The stored GNSS positions are all shifted by {shift:.3f} m from the base {name}. The job was probably localised after the base was set up, so the base is shifted with them. Points that were stored before may not be.</source>
  <translation>Die gespeicherten GNSS-Positionen sind alle um {shift:.3f} m gegen die Basis {name} verschoben. Das Projekt wurde wohl nach dem Aufstellen der Basis lokalisiert; die Basis wird daher mit verschoben. Vorher gespeicherte Punkte sind es vielleicht nicht.</translation>
</message>
<message>
  <source>Check that the job's scale factor is valid in the system of your stations.</source>
  <translation>Prüfen Sie, ob der Maßstabsfaktor des Projekts im System Ihrer Punkte gilt.</translation>
</message>
<message>
  <source>The vectors are not used, since none of their ends has coordinates.</source>
  <translation>Die Vektoren werden nicht verwendet, da keiner ihrer Endpunkte Koordinaten hat.</translation>
</message>
<message>
  <source>The vectors are not used: they need the job's CRS (STATIONS_CRS), the curved surface, and both positions and heights. The stored coordinates of the GNSS positions are used instead.</source>
  <translation>Die Vektoren werden nicht verwendet: Sie brauchen das KBS des Projekts (STATIONS_CRS), die gekrümmte Fläche sowie Lage und Höhe. Die gespeicherten Koordinaten der GNSS-Positionen treten an ihre Stelle.</translation>
</message>
<message>
  <source>The vectors are not used, since the file's heights are local ones, far from the geoid. The stored coordinates of the GNSS positions are used instead.</source>
  <translation>Die Vektoren werden nicht verwendet, da die Höhen der Datei örtliche sind, weit vom Geoid. Die gespeicherten Koordinaten der GNSS-Positionen treten an ihre Stelle.</translation>
</message>
<message>
  <source>Held fixed as control points, at the coordinates in the file: {names}.</source>
  <translation>Als Festpunkte gehalten, auf den Koordinaten der Datei: {names}.</translation>
</message>
<message>
  <source>These GNSS positions are weighted by their recorded precision, or else by 10 mm in each coordinate and 20 mm in height: {names}.</source>
  <translation>Diese GNSS-Positionen sind nach ihrer gespeicherten Genauigkeit gewichtet, sonst mit 10 mm je Koordinate und 20 mm in der Höhe: {names}.</translation>
</message>
<message>
  <source>These points are held fixed at the coordinates that the instrument computed, because there is too little other control. The standard deviations are relative to them: {names}.</source>
  <translation>Auf den vom Instrument berechneten Koordinaten gehalten, da zu wenig anderes sie anbindet. Die Standardabweichungen zählen von dort: {names}.</translation>
</message>
<message>
  <source>These stations are held fixed at positions computed from the stored coordinates of their targets: {names}.</source>
  <translation>Dort gehalten, wo sie nach den gespeicherten Koordinaten ihrer Zielpunkte liegen: {names}.</translation>
</message>
<message>
  <source>The file has no coordinates. The local origin is at {names}.</source>
  <translation>Die Datei hat keine Koordinaten. Der örtliche Ursprung liegt in {names}.</translation>
</message>
<message>
  <source>Oriented by the azimuth of the backsight: {names}.</source>
  <translation>Nach dem Richtungswinkel des Anschlusses orientiert: {names}.</translation>
</message>
<message>
  <source>Oriented by the stored coordinates of their targets: {names}.</source>
  <translation>Nach den gespeicherten Koordinaten ihrer Zielpunkte orientiert: {names}.</translation>
</message>
<message>
  <source>Oriented by the circle, whose readings are taken as azimuths: {names}.</source>
  <translation>Nach dem Teilkreis orientiert, dessen Ablesungen als Richtungswinkel gelten: {names}.</translation>
</message>
<message>
  <source>Heights are relative to those that the file has for {names}.</source>
  <translation>Die Höhen zählen von denen, die die Datei für {names} hat.</translation>
</message>
<message>
  <source>The file gives no height to start from, so {names} gets the height 0.</source>
  <translation>Die Datei nennt keine Ausgangshöhe; {names} hat daher 0.</translation>
</message>
<message>
  <source>The readings put these points far from their coordinates in the file. Those coordinates are treated as placeholders, and the points are computed again: {names}.</source>
  <translation>Nach den Ablesungen liegen diese Punkte weit von ihren Koordinaten in der Datei. Jene gelten als Platzhalter, und die Punkte werden neu berechnet: {names}.</translation>
</message>
<message>
  <source>No observation connects these stations to the rest, so the coordinates that they repeat from an earlier set-up are used. They and their targets are probably in the wrong place: {names}.</source>
  <translation>Nichts bindet diese Standpunkte an die übrigen; sie stehen daher doch auf den wiederholten Koordinaten. Sie und ihre Zielpunkte liegen wahrscheinlich falsch: {names}.</translation>
</message>
<message>
  <source>No known point orients these set-ups. Their targets are right only if the circle was set to true azimuths: {names}.</source>
  <translation>Kein bekannter Punkt orientiert diese Aufstellungen. Ihre Zielpunkte stimmen nur, wenn der Teilkreis auf wahre Richtungswinkel gesetzt war: {names}.</translation>
</message>
<message>
  <source>No observation connects these points to the rest, so each is the origin of its own part of the survey: {names}.</source>
  <translation>Nichts verbindet diese Punkte mit den übrigen; jeder ist daher der Nullpunkt seines Teils: {names}.</translation>
</message>
<message>
  <source>Only the file's azimuth of the backsight orients {names}. Check that it is measured from the north of your stations.</source>
  <translation>Nur der Anschlussrichtungswinkel der Datei orientiert {names}. Prüfen Sie, ob er von der Nordrichtung Ihrer Punkte zählt.</translation>
</message>
<message>
  <source>The names {written} are read as {stations}.</source>
  <translation>Die Namen {written} gelten als {stations}.</translation>
</message>
<message>
  <source>Readings left out because they exactly repeat an earlier reading of their set: {count}.</source>
  <translation>Ausgelassen, da in jedem Wert gleich einer früheren Ablesung ihres Satzes: {count}.</translation>
</message>
<message>
  <source>Each of these names stands for different points. The last keeps it, and the others get their line in the file after an @: {names}.</source>
  <translation>Jeder dieser Namen steht für verschiedene Punkte. Der letzte behält ihn, die anderen erhalten nach einem @ ihre Zeile in der Datei: {names}.</translation>
</message>
<message>
  <source>The file has no instrument height for {rows}. It is taken as 0.</source>
  <translation>Die Datei hat keine Instrumentenhöhe für {rows}. Sie gilt als 0.</translation>
</message>
<message>
  <source>The file has no target height for {rows}. It is taken as 0.</source>
  <translation>Die Datei hat keine Zielhöhe für {rows}. Sie gilt als 0.</translation>
</message>
<message>
  <source>line {numbers}</source>
  <translation>Zeile {numbers}</translation>
</message>
<message>
  <source>lines {numbers}</source>
  <translation>Zeilen {numbers}</translation>
</message>
<message>
  <source>a = {axis} m with flattening {flattening} is neither an oblate ellipsoid nor a sphere.</source>
  <translation>a = {axis} m mit der Abplattung {flattening} ist weder ein abgeplattetes Ellipsoid noch eine Kugel.</translation>
</message>
<message>
  <source>The semi-major axis must lie between 1 m and 10¹² m, not at {axis} m. For a small model, enter its millimetres as metres: its angles stay the same.</source>
  <translation>Die große Halbachse muss zwischen 1 m und 10¹² m liegen, nicht bei {axis} m. Vergrößern Sie ein Modell, indem Sie etwa seine Millimeter als Meter nehmen: Die Winkel bleiben gleich.</translation>
</message>
<message>
  <source>{text} is not a known ellipsoid. Give a name (Bessel 1841), a code (EPSG:7004), or the semi-major axis and inverse flattening (6377397.155,299.1528128).</source>
  <translation>{text} ist kein bekanntes Ellipsoid. Geben Sie einen Namen (Bessel 1841), einen Code (EPSG:7004) oder die große Halbachse und den Kehrwert der Abplattung an (6377397.155,299.1528128).</translation>
</message>
<message>
  <source>The second number of {text} looks like a semi-minor axis. Give the inverse flattening, or 0 for a sphere.</source>
  <translation>Die zweite Zahl in {text} sieht nach einer kleinen Halbachse aus. Geben Sie den Kehrwert der Abplattung an, für eine Kugel 0.</translation>
</message>
<message>
  <source>One feature would have about {count:,.0f} vertices; the limit is {limit:,}. Choose a larger spacing or drawing tolerance.</source>
  <translation>Ein Objekt hätte etwa {count:.0f} Stützpunkte; die Grenze liegt bei {limit}. Wählen Sie einen größeren Stützpunktabstand oder eine größere Zeichentoleranz.</translation>
</message>
<message>
  <source>It is not a triangle: it has a hole.</source>
  <translation>Kein Dreieck: Die Fläche hat ein Loch.</translation>
</message>
<message>
  <source>It is not a triangle: it has fewer than three distinct corners.</source>
  <translation>Kein Dreieck: weniger als drei verschiedene Ecken.</translation>
</message>
<message>
  <source>It is not a triangle: its outline is not one closed ring.</source>
  <translation>Kein Dreieck: Der Umring ist kein einzelner geschlossener Ring.</translation>
</message>
<message>
  <source>It is not a triangle: it has more than three corners.</source>
  <translation>Kein Dreieck: mehr als drei Ecken.</translation>
</message>
<message>
  <source>The control points all lie at one place, or thousands of kilometres apart. Check their CRS and their old coordinates.</source>
  <translation>Die Passpunkte liegen alle an einem Ort oder Tausende Kilometer auseinander. Prüfen Sie ihr KBS und ihre alten Koordinaten.</translation>
</message>
<message>
  <source>A fit needs at least two usable control points.</source>
  <translation>Eine Einpassung braucht mindestens zwei brauchbare Passpunkte.</translation>
</message>
<message>
  <source>The scale factor must be positive.</source>
  <translation>Der Maßstabsfaktor muss positiv sein.</translation>
</message>
<message>
  <source>The origin must lie within ±90° of latitude and ±360° of longitude.</source>
  <translation>Der Nullpunkt muss innerhalb von ±90° Breite und ±360° Länge liegen.</translation>
</message>
<message>
  <source>The unit must be positive, and the false origin finite.</source>
  <translation>Die Einheit muss positiv und die Koordinatenzuschläge müssen endlich sein.</translation>
</message>
<message>
  <source>{text} is not a zone such as 33, 33N or 56H.</source>
  <translation>{text} ist keine Zone wie 33, 33N oder 56H.</translation>
</message>
<message>
  <source>This is a {format} file, which cannot be read. {remedy}</source>
  <translation>Dies ist eine Datei im Format {format}, das nicht gelesen werden kann. {remedy}</translation>
</message>
<message>
  <source>Use the raw file that it was made from, such as GSI, RW5, SDR33 or JobXML.</source>
  <translation>Verwenden Sie die Rohdatei, aus der sie entstand, etwa GSI, RW5, SDR33 oder JobXML.</translation>
</message>
<message>
  <source>Export the job as JobXML, from Trimble Access or Trimble Business Center.</source>
  <translation>Exportieren Sie den Job als JobXML, aus Trimble Access oder Trimble Business Center.</translation>
</message>
<message>
  <source>Export the job as GTS-7, from the instrument or from Topcon Link.</source>
  <translation>Exportieren Sie den Job als GTS-7, aus dem Instrument oder aus Topcon Link.</translation>
</message>
<message>
  <source>Convert it to JobXML, or to a table of readings for the network adjustment.</source>
  <translation>Wandeln Sie sie in JobXML um, oder in eine Tabelle der Messwerte für die Netzausgleichung.</translation>
</message>
<message>
  <source>Export the job as GSI-16.</source>
  <translation>Exportieren Sie den Job als GSI-16.</translation>
</message>
<message>
  <source>Set the instrument's recording format to M5, and transfer the job again.</source>
  <translation>Stellen Sie das Registrierformat des Instruments auf M5 und übertragen Sie den Job erneut.</translation>
</message>
<message>
  <source>Line {line} has no line end, so the file may be cut off.</source>
  <translation>Zeile {line} hat kein Zeilenende; die Datei ist vielleicht abgeschnitten.</translation>
</message>
<message>
  <source>The record is cut off.</source>
  <translation>Der Datensatz ist abgeschnitten.</translation>
</message>
<message>
  <source>Names and codes are read as {encoding}. If letters are wrong, set ENCODING.</source>
  <translation>Namen und Codes werden als {encoding} gelesen. Sind Buchstaben falsch, setzen Sie ENCODING.</translation>
</message>
<message>
  <source>The file is read as {format}, but seems to be in another. Check every value.</source>
  <translation>Die Datei wird als {format} gelesen, scheint aber ein anderes Format zu haben. Prüfen Sie jeden Wert.</translation>
</message>
<message>
  <source>The file holds neither readings nor coordinates.</source>
  <translation>Die Datei enthält weder Messungen noch Koordinaten.</translation>
</message>
<message>
  <source>The file holds coordinates, but no readings.</source>
  <translation>Die Datei enthält Koordinaten, aber keine Messungen.</translation>
</message>
<message>
  <source>The file is in none of these formats: {formats}.</source>
  <translation>Die Datei hat keines dieser Formate: {formats}.</translation>
</message>
<message>
  <source>Nothing in the file can be read as {format}. Line {line}: {reason}</source>
  <translation>Nichts in der Datei lässt sich als {format} lesen. Zeile {line}: {reason}</translation>
</message>
<message>
  <source>Numbers of turning points that occur in several levelling lines: {count}. Each is a separate point, and its name gets an @ and the number of its line.</source>
  <translation>Nummern von Wechselpunkten, die in mehreren Nivellementszügen vorkommen: {count}. Jeder ist ein eigener Punkt und erhält nach einem @ die Nummer seines Zuges.</translation>
</message>
<message>
  <source>Levelling lines start at these points with a doubtful height: it repeats that of another starting point, or the point already has a different height. It is not used, nor are the heights computed from it: {names}.</source>
  <translation>Nivellementszüge beginnen an diesen Punkten mit der Höhe eines anderen Anfangs oder mit einer zweiten Höhe. Sie wird nicht verwendet, ebenso wenig die Höhen, die aus ihr folgen: {names}.</translation>
</message>
<message>
  <source>The file gives these points different coordinates, and the last ones are used: {names}.</source>
  <translation>Die Datei nennt für diese Punkte verschiedene Koordinaten; es gelten die letzten: {names}.</translation>
</message>
<message>
  <source>The file has a second position, far from the other, for each of: {names}.</source>
  <translation>Die Datei hat für jeden dieser Punkte eine zweite Lage, weit von der anderen: {names}.</translation>
</message>
<message>
  <source>These stations only repeat the coordinates of an earlier set-up, so those coordinates are not used for them: {names}.</source>
  <translation>Diese Standpunkte wiederholen nur die Koordinaten einer früheren Aufstellung; sie gelten daher nicht als ihre: {names}.</translation>
</message>
<message>
  <source>Copies of earlier lines, which are not independent measurements</source>
  <translation>Kopien früherer Zeilen, die keine Probe sind</translation>
</message>
<message>
  <source>Left out, because they are neither readings nor coordinates</source>
  <translation>Ausgelassen, da weder Messungen noch Koordinaten</translation>
</message>
<message>
  <source>The record holds no reading.</source>
  <translation>Der Datensatz enthält keine Messung.</translation>
</message>
<message>
  <source>The word {text} is damaged.</source>
  <translation>Das Wort {text} ist beschädigt.</translation>
</message>
<message>
  <source>Heights or coordinates without a unit of length, read like the other lengths</source>
  <translation>Höhen oder Koordinaten ohne Längeneinheit, gelesen wie die übrigen Längen</translation>
</message>
<message>
  <source>The unit of {text} is unknown.</source>
  <translation>Die Einheit von {text} ist unbekannt.</translation>
</message>
<message>
  <source>The record type {text} is unknown.</source>
  <translation>Die Datensatzart {text} ist unbekannt.</translation>
</message>
<message>
  <source>Check the orientation: BKB is read as the azimuth, then the circle reading</source>
  <translation>Prüfen Sie die Orientierung: BKB wird als Richtungswinkel, dann Kreisablesung gelesen</translation>
</message>
<message>
  <source>No record before it names the point.</source>
  <translation>Kein Datensatz davor nennt den Punkt.</translation>
</message>
<message>
  <source>Offsets are not applied, so the sight before it is left out.</source>
  <translation>Exzentrizitäten werden nicht angebracht, daher wird die Zielung davor ausgelassen.</translation>
</message>
<message>
  <source>Azimuths that fit only if the coordinates are swapped. Set COORDINATE_ORDER</source>
  <translation>Richtungswinkel, die nur bei vertauschten Koordinaten passen. Setzen Sie COORDINATE_ORDER</translation>
</message>
<message>
  <source>The sight goes to a prism beside its point.</source>
  <translation>Die Visur geht zu einem exzentrisch aufgestellten Prisma.</translation>
</message>
<message>
  <source>Levelling is not read from this format.</source>
  <translation>Nivellements werden aus diesem Format nicht gelesen.</translation>
</message>
<message>
  <source>Its target record is missing, and so its prism constant.</source>
  <translation>Der Datensatz des Ziels fehlt und damit die Prismenkonstante.</translation>
</message>
<message>
  <source>The vector lacks a component, or the name of an end.</source>
  <translation>Dem Vektor fehlt eine Komponente oder der Name eines Endes.</translation>
</message>
<message>
  <source>Vectors without the height of an antenna, which is taken as 0</source>
  <translation>Vektoren ohne die Höhe einer Antenne, die als 0 gilt</translation>
</message>
<message>
  <source>Neither end of the vector has a latitude and a longitude.</source>
  <translation>Kein Ende des Vektors hat Breite und Länge.</translation>
</message>
<message>
  <source>The XML is damaged or cut off here.</source>
  <translation>Das XML ist hier beschädigt oder abgeschnitten.</translation>
</message>
<message>
  <source>The file is damaged or cut off at line {line}. What precedes it is read.</source>
  <translation>Die Datei ist in Zeile {line} beschädigt oder abgeschnitten. Was davor steht, wird gelesen.</translation>
</message>
<message>
  <source>The file declares the XML entity {name}. Entities are not expanded.</source>
  <translation>Die Datei deklariert die XML-Entität {name}. Entitäten werden nicht aufgelöst.</translation>
</message>
<message>
  <source>Left out, because they are design values</source>
  <translation>Ausgelassen, da Sollwerte</translation>
</message>
<message>
  <source>Local coordinates without their readings are not read.</source>
  <translation>Örtliche Koordinaten ohne ihre Messwerte werden nicht gelesen.</translation>
</message>
<message>
  <source>Targets that have their station's name, to which a * is added</source>
  <translation>Ziele mit dem Namen ihres Standpunkts, an den ein * angehängt wird</translation>
</message>
<message>
  <source>The height cannot be used without the height of the station.</source>
  <translation>Ohne die Höhe des Standpunkts ist die Höhe nicht verwendbar.</translation>
</message>
<message>
  <source>Height differences h, read as from mark to mark. Check one of them</source>
  <translation>Höhenunterschiede h, als von Vermarkung zu Vermarkung genommen. Prüfen Sie einen</translation>
</message>
<message>
  <source>The intermediate sight has no backsight.</source>
  <translation>Der Zwischenblick hat keinen Rückblick.</translation>
</message>
<message>
  <source>The backsight has no name.</source>
  <translation>Der Rückblick hat keinen Namen.</translation>
</message>
<message>
  <source>Left out, because these staff readings have no matching backsight or foresight</source>
  <translation>Ausgelassen, da Lattenablesungen ohne zugehörigen Rück- oder Vorblick</translation>
</message>
<message>
  <source>The line does not have the five blocks of an M5 record.</source>
  <translation>Die Zeile hat nicht die fünf Blöcke eines M5-Datensatzes.</translation>
</message>
<message>
  <source>The instrument has marked the record as faulty.</source>
  <translation>Das Instrument hat den Datensatz als fehlerhaft gekennzeichnet.</translation>
</message>
<message>
  <source>Values of the type {text} are not read.</source>
  <translation>Werte des Typs {text} werden nicht gelesen.</translation>
</message>
<message>
  <source>{text} is not a unit for this value.</source>
  <translation>{text} ist keine Einheit dieses Werts.</translation>
</message>
<message>
  <source>New stations, since the stored coordinates show a set-up that has no record</source>
  <translation>Neue Standpunkte, da die gespeicherten Koordinaten eine Aufstellung ohne Datensatz zeigen</translation>
</message>
<message>
  <source>Left out, because they are sights to a backsight without a name</source>
  <translation>Ausgelassen, als Visuren zu einem Rückblick ohne Namen</translation>
</message>
<message>
  <source>Sights of a set-up, rotated to the orientation that they gave</source>
  <translation>Visuren einer Stationierung, auf die daraus bestimmte Orientierung gedreht</translation>
</message>
<message>
  <source>The record has too few fields.</source>
  <translation>Der Datensatz hat zu wenige Felder.</translation>
</message>
<message>
  <source>The station {name} comes from a resection. The sights just before its record may have been taken there: check their column “from”.</source>
  <translation>Der Standpunkt {name} stammt aus einer freien Stationierung. Die Visuren unmittelbar vor seinem Datensatz wurden vielleicht dort gemessen: Prüfen Sie ihre Spalte „from“.</translation>
</message>
<message>
  <source>Sights of a resection, assigned to its station and rotated to its orientation</source>
  <translation>Visuren einer freien Stationierung, deren Standpunkt zugeordnet und auf deren Orientierung gedreht</translation>
</message>
<message>
  <source>Left out, because they are parts of a shot whose result is stored</source>
  <translation>Ausgelassen, da Teile einer Messung, deren Ergebnis gespeichert ist</translation>
</message>
<message>
  <source>The units line is a comment, and is assumed to be valid: {text}.</source>
  <translation>Die Zeile mit den Einheiten ist ein Kommentar und wird als gültig angenommen: {text}.</translation>
</message>
<message>
  <source>The sight belongs to a resection that names no station.</source>
  <translation>Die Zielung gehört zu einer freien Stationierung, die keinen Standpunkt nennt.</translation>
</message>
<message>
  <source>Zenith angles left out, because they are only the default value of a shot keyed in by hand</source>
  <translation>Zenitwinkel ausgelassen, da nur der Vorgabewert einer von Hand eingegebenen Messung</translation>
</message>
<message>
  <source>{text} cannot be read as an angle.</source>
  <translation>{text} lässt sich nicht als Winkel lesen.</translation>
</message>
<message>
  <source>The GNSS position has no valid latitude and longitude.</source>
  <translation>Die GNSS-Position hat keine gültige Breite und Länge.</translation>
</message>
<message>
  <source>This is a Trimble DC file. Export the job as JobXML.</source>
  <translation>Dies ist eine Trimble-DC-Datei. Exportieren Sie den Job als JobXML.</translation>
</message>
<message>
  <source>Left out, because they are sights of a resection that are stored as notes</source>
  <translation>Ausgelassen, als Visuren einer freien Stationierung, die als Notizen gespeichert sind</translation>
</message>
<message>
  <source>Left out, because they are keyed-in azimuths or values computed from coordinates</source>
  <translation>Ausgelassen als eingegebene Azimute oder aus Koordinaten berechnete Werte</translation>
</message>
<message>
  <source>{fault} The rest of the record is used.</source>
  <translation>{fault} Der Rest des Datensatzes wird verwendet.</translation>
</message>
<message>
  <source>A scale factor cannot be {value:g}.</source>
  <translation>Ein Maßstabsfaktor kann nicht {value:g} sein.</translation>
</message>
<message>
  <source>The target has no name.</source>
  <translation>Das Ziel hat keinen Namen.</translation>
</message>
<message>
  <source>The target has the name of its station. If the instrument was moved without a station record, the points that follow are wrong.</source>
  <translation>Das Ziel hat den Namen seines Standpunkts. Wurde das Instrument ohne Standpunktsatz umgestellt, sind die folgenden Punkte falsch.</translation>
</message>
<message>
  <source>A zenith angle cannot be {value:g}°.</source>
  <translation>Ein Zenitwinkel kann nicht {value:g}° betragen.</translation>
</message>
<message>
  <source>The horizontal angle exceeds a full circle.</source>
  <translation>Der Horizontalwinkel ist größer als ein Vollkreis.</translation>
</message>
<message>
  <source>A distance cannot be negative.</source>
  <translation>Eine Strecke kann nicht negativ sein.</translation>
</message>
<message>
  <source>Left out, because they are means or results stored beside their readings</source>
  <translation>Ausgelassen, da Mittel oder Ergebnisse, die neben ihren Messungen gespeichert sind</translation>
</message>
<message>
  <source>Left out, because they were deleted or replaced in the field</source>
  <translation>Ausgelassen, da im Feld gelöscht oder ersetzt</translation>
</message>
<message>
  <source>The file names no station for some readings. Their placeholder: {names}.</source>
  <translation>Für einige Messungen nennt die Datei keinen Standpunkt. Ihr Platzhalter: {names}.</translation>
</message>
<message>
  <source>Each of these names stands for different points. Rename them: {names}.</source>
  <translation>Jeder dieser Namen steht für verschiedene Punkte. Benennen Sie sie um: {names}.</translation>
</message>
<message>
  <source>The job's scale factor changes, between {least:.7f} and {most:.7f}. Most distances have {scale:.7f}, which is used for all.</source>
  <translation>Der Maßstabsfaktor des Projekts wechselt zwischen {least:.7f} und {most:.7f}. Die meisten Strecken haben {scale:.7f}; er gilt für alle.</translation>
</message>
<message>
  <source>Directions to the backsight, taken from the orientation record</source>
  <translation>Anschlussrichtungen, dem Datensatz der Orientierung entnommen</translation>
</message>
<message>
  <source>{remark}: {count} (line {lines}).</source>
  <translation>{remark}: {count} (Zeile {lines}).</translation>
</message>
<message>
  <source>These GNSS positions have no grid coordinates in the file, and their latitudes and longitudes are not read. Export the job with its projection: {names}.</source>
  <translation>Diese GNSS-Positionen haben in der Datei keine Gitterkoordinaten, und ihre Breiten und Längen werden nicht gelesen. Exportieren Sie das Projekt mit seiner Abbildung: {names}.</translation>
</message>
<message>
  <source>{text} is not a number.</source>
  <translation>{text} ist keine Zahl.</translation>
</message>
<message>
  <source>{text} has 60 or more minutes or seconds.</source>
  <translation>{text} hat 60 oder mehr Minuten oder Sekunden.</translation>
</message>
<message>
  <source>The file does not say which foot it uses, and the international foot is taken. If it is the US survey foot, the coordinates are wrong by {shift:.3f} m. Choose the foot in LENGTH_UNIT.</source>
  <translation>Die Datei sagt nicht, welchen Fuß sie verwendet; es gilt der internationale Fuß. Ist es der US-Vermessungsfuß, sind die Koordinaten um {shift:.3f} m falsch. Wählen Sie den Fuß in LENGTH_UNIT.</translation>
</message>
<message>
  <source>decimal degrees</source>
  <translation>Dezimalgrad</translation>
</message>
<message>
  <source>gon</source>
  <translation>Gon</translation>
</message>
<message>
  <source>packed DDD.MMSS</source>
  <translation>GGG.MMSS (gepackt)</translation>
</message>
<message>
  <source>mils, 6400 to the circle</source>
  <translation>Strich, 6400 auf den Vollkreis</translation>
</message>
<message>
  <source>metres</source>
  <translation>Meter</translation>
</message>
<message>
  <source>international feet</source>
  <translation>internationale Fuß</translation>
</message>
<message>
  <source>US survey feet</source>
  <translation>US-Vermessungsfuß</translation>
</message>
<message>
  <source>zenith angles</source>
  <translation>Zenitwinkel</translation>
</message>
<message>
  <source>vertical angles from the horizon</source>
  <translation>Höhenwinkel, vom Horizont gezählt</translation>
</message>
<message>
  <source>northing before easting</source>
  <translation>Hochwert vor Rechtswert</translation>
</message>
<message>
  <source>easting before northing</source>
  <translation>Rechtswert vor Hochwert</translation>
</message>
<message>
  <source>The file does not say, so this is assumed: {what}.</source>
  <translation>Die Datei macht dazu keine Angabe; angenommen wird daher: {what}.</translation>
</message>
<message>
  <source>There are no observations.</source>
  <translation>Es gibt keine Beobachtungen.</translation>
</message>
<message>
  <source>The limits of the misclosures must be positive.</source>
  <translation>Die Grenzwerte der Widersprüche müssen positiv sein.</translation>
</message>
<message>
  <source>angle at {station} from {back} to {target}</source>
  <translation>Winkel auf {station} von {back} nach {target}</translation>
</message>
<message>
  <source>orientation of {station} → {target}</source>
  <translation>Orientierung von {station} → {target}</translation>
</message>
<message>
  <source>distance {station} – {target}</source>
  <translation>Strecke {station} – {target}</translation>
</message>
<message>
  <source>height difference {station} → {target}</source>
  <translation>Höhenunterschied {station} → {target}</translation>
</message>
<message>
  <source>vector {station} – {target}</source>
  <translation>Vektor {station} – {target}</translation>
</message>
<message>
  <source>Routes: {count}.</source>
  <translation>Züge: {count}.</translation>
</message>
<message>
  <source>Exceeding their limits: {failed}.</source>
  <translation>Jenseits ihrer Grenzwerte: {failed}.</translation>
</message>
<message>
  <source>All close within their limits.</source>
  <translation>Alle schließen innerhalb ihrer Grenzwerte ab.</translation>
</message>
<message>
  <source>No geoid was given. Each 50 m of geoid height changes a distance by 8 ppm.</source>
  <translation>Es wurde kein Geoid angegeben. Je 50 m seiner Höhe ändern eine Strecke um 8 ppm.</translation>
</message>
<message>
  <source>The azimuths were taken from geodetic north. If they are grid bearings, as on a plan, the misclosures are wrong. Set NORTH to the north that they refer to.</source>
  <translation>Die Azimute wurden auf geodätisch Nord bezogen. Sind es Richtungswinkel wie in einem Plan, so sind die Widersprüche falsch. Geben Sie in NORTH an, was sie sind.</translation>
</message>
<message>
  <source>centring {sd:g} mm</source>
  <translation>Zentrierung {sd:g} mm</translation>
</message>
<message>
  <source>Standard deviations where the table gives none: {weights}.</source>
  <translation>Standardabweichungen, wo die Tabelle keine nennt: {weights}.</translation>
</message>
<message>
  <source>No route closes. A traverse needs distances and angles, and must end at a known station or at its own start.</source>
  <translation>Kein Zug schließt ab. Ein Polygonzug braucht Strecken und Winkel und muss auf einem bekannten Punkt oder an seinem Anfang enden.</translation>
</message>
<message>
  <source>These stations lie on no route, so no closure checks them: {names}.</source>
  <translation>Diese Punkte liegen auf keinem Zug, daher prüft sie kein Abschluss: {names}.</translation>
</message>
<message>
  <source>Targets on no route, such as side shots: {count}.</source>
  <translation>Ziele auf keinem Zug, etwa Polarpunkte: {count}.</translation>
</message>
<message>
  <source>Some loops have no orientation, so they are drawn in an arbitrary direction.</source>
  <translation>Einige Schleifen haben keine Orientierung und sind daher in beliebiger Richtung gezeichnet.</translation>
</message>
<message>
  <source>By chance alone, about {chance:.1f} would fail the a priori limits.</source>
  <translation>Allein durch Zufall überschritten etwa {chance:.1f} die Grenzwerte a priori.</translation>
</message>
<message>
  <source>Routes within the given limits, but beyond what the a priori standard deviations allow: {count}.</source>
  <translation>Züge innerhalb der vorgegebenen Grenzwerte, aber jenseits dessen, was die Standardabweichungen a priori zulassen: {count}.</translation>
</message>
<message>
  <source>Levelled routes that have no length, and so were judged without LEVEL_LIMIT: {count}.</source>
  <translation>Nivellierte Züge ohne Länge, die daher ohne LEVEL_LIMIT beurteilt wurden: {count}.</translation>
</message>
<message>
  <source>angular misclosure {value}, limit {limit}</source>
  <translation>Winkelwiderspruch {value}, Grenzwert {limit}</translation>
</message>
<message>
  <source>linear misclosure {value}, limit {limit}</source>
  <translation>linearer Widerspruch {value}, Grenzwert {limit}</translation>
</message>
<message>
  <source>vertical misclosure {value}, limit {limit}</source>
  <translation>Höhenwiderspruch {value}, Grenzwert {limit}</translation>
</message>
<message>
  <source>The route {route} fails: {misclosures}.</source>
  <translation>Der Zug {route} ist unzulässig: {misclosures}.</translation>
</message>
<message>
  <source>Any one of these errors would explain it: {suspects}.</source>
  <translation>Jeder dieser Fehler würde das allein erklären: {suspects}.</translation>
</message>
<message>
  <source>This error would explain it: {suspect}.</source>
  <translation>Dieser Fehler würde das erklären: {suspect}.</translation>
</message>
<message>
  <source>The bearing {text} is more than a right angle.</source>
  <translation>Der Quadrantenwinkel {text} ist größer als ein rechter Winkel.</translation>
</message>
<message>
  <source>In {text}, O may mean Ost (east) or Ouest (west). Write E or W.</source>
  <translation>In {text} kann O für Ost oder für Ouest (West) stehen. Schreiben Sie E oder W.</translation>
</message>
<message>
  <source>The encoding {name} is unknown. Examples are UTF-8, windows-1250 and cp850.</source>
  <translation>Die Kodierung {name} ist unbekannt. Beispiele sind UTF-8, windows-1250 und cp850.</translation>
</message>
<message>
  <source>{item} is not the number of a reading. Write numbers or ranges, separated by commas. To exclude only one kind of observation, add the kind: 17, 40-43, 600 slope.</source>
  <translation>{item} ist keine Nummer einer Messung. Schreiben Sie Nummern oder Bereiche zwischen Kommas, jeweils mit einer Art, wenn nur diese gemeint ist: 17, 40-43, 600 slope.</translation>
</message>
<message>
  <source>In {text}, M may mean metres or nautical miles. Write m or NM.</source>
  <translation>In {text} kann M Meter oder Seemeilen bedeuten. Schreiben Sie m oder NM.</translation>
</message>
<message>
  <source>{text} is in feet, but does not say whether international or US survey feet. Write ift or usft.</source>
  <translation>{text} ist in Fuß, aber in welchem? Schreiben Sie ift oder usft.</translation>
</message>
<message>
  <source>{text} is not a finite number, or has an unknown unit of length.</source>
  <translation>{text} ist keine endliche Zahl oder hat eine unbekannte Längeneinheit.</translation>
</message>
<message>
  <source>{text} is ambiguous: the {mark} may mark decimals or thousands. Write it without digit groups, or with a fourth decimal.</source>
  <translation>{text} ist mehrdeutig: Das Zeichen {mark} kann Dezimalstellen oder Tausender abtrennen. Schreiben Sie die Zahl ohne Zifferngruppen oder mit einer vierten Dezimalstelle.</translation>
</message>
<message>
  <source>{text} is not a finite number.</source>
  <translation>{text} ist keine endliche Zahl.</translation>
</message>
<message>
  <source>Line {line} seems to have a decimal comma, which needs quotes in a comma-separated file. It reads {text}. Save the table with semicolons, or write its numbers with a decimal point.</source>
  <translation>Zeile {line} scheint ein Dezimalkomma zu enthalten, das in einer kommagetrennten Datei Anführungszeichen braucht. Sie lautet {text}. Speichern Sie die Tabelle mit Semikolons oder schreiben Sie die Zahlen mit Dezimalpunkt.</translation>
</message>
<message>
  <source>Line {line} does not fit the columns of the other lines: {text}.</source>
  <translation>Zeile {line} passt nicht zu den Spalten der anderen Zeilen: {text}.</translation>
</message>
<message>
  <source>It stands above the header.</source>
  <translation>Die Zeile steht über der Kopfzeile.</translation>
</message>
<message>
  <source>It follows a total, and seems to be statistics.</source>
  <translation>Die Zeile folgt auf eine Summe und scheint Statistik zu sein.</translation>
</message>
<message>
  <source>{name} in line {line} is read as data: it is not a sum or a mean.</source>
  <translation>{name} in Zeile {line} wird zu den Daten gezählt: Es ist weder Summe noch Mittel.</translation>
</message>
<message>
  <source>Rows that start with #, as line {line} does, are read as points.</source>
  <translation>Zeilen, die wie Zeile {line} mit # beginnen, werden als Punkte gelesen.</translation>
</message>
<message>
  <source>It is commented out. If the {mark} is part of a name, change the name.</source>
  <translation>Die Zeile ist auskommentiert. Gehört {mark} zum Namen, ändern Sie den Namen.</translation>
</message>
<message>
  <source>The header has more titles than any row has cells, so {title} is taken to be empty. If a title has two words, the columns are mixed up: join the words with an underscore.</source>
  <translation>Die Kopfzeile hat mehr Titel, als irgendeine Zeile Zellen hat; {title} gilt daher als leer. Besteht ein Titel aus zwei Wörtern, sind die Spalten verrutscht: Verbinden Sie die Wörter mit einem Unterstrich.</translation>
</message>
<message>
  <source>The columns are not aligned, so the words were counted. Check that a row such as {cells} is right; else put two spaces between all cells.</source>
  <translation>Die Spalten stehen nicht untereinander, daher wurden die Wörter gezählt. Prüfen Sie, ob eine Zeile wie {cells} stimmt; sonst setzen Sie zwei Leerzeichen zwischen alle Zellen.</translation>
</message>
<message>
  <source>Some times have no known time zone, and are taken as UTC.</source>
  <translation>Einige Zeitangaben haben keine bekannte Zeitzone und gelten als UTC.</translation>
</message>
<message>
  <source>{first} and {second} have day and month in different orders. Write all dates alike, best as 2024-04-30.</source>
  <translation>In {first} und {second} stehen Tag und Monat in verschiedener Reihenfolge. Schreiben Sie alle Datumsangaben gleich, am besten wie 2024-04-30.</translation>
</message>
<message>
  <source>No date shows which number is the day, so {text} is read as {day}. If that is wrong, write the dates in that form, with the year first.</source>
  <translation>Keine Datumsangabe zeigt, welche Zahl der Tag ist; {text} wird daher als {day} gelesen. Ist das falsch, schreiben Sie die Angaben in dieser Form, mit dem Jahr zuerst.</translation>
</message>
<message>
  <source>The known stations lie at the same place. Check their coordinates.</source>
  <translation>Die bekannten Stationen liegen am selben Ort. Prüfen Sie ihre Koordinaten.</translation>
</message>
<message>
  <source>The chain cannot be fitted between the known stations. Check their coordinates and the directions.</source>
  <translation>Die Kette lässt sich nicht zwischen die bekannten Stationen einpassen. Prüfen Sie deren Koordinaten und die Richtungen.</translation>
</message>
<message>
  <source>The observations form more than {limit:,} triangles, which is the limit. Select a part of the network, or leave out the longest sights.</source>
  <translation>Die Beobachtungen bilden mehr als die zulässigen {limit} Dreiecke. Wählen Sie einen Teil des Netzes oder lassen Sie die längsten Visuren weg.</translation>
</message>
<message>
  <source>Triangles</source>
  <translation>Dreiecke</translation>
</message>
<message>
  <source>Field books and adjustment</source>
  <translation>Feldbücher und Ausgleichung</translation>
</message>
<message>
  <source>Geodesics</source>
  <translation>Geodätische Linien</translation>
</message>
<message>
  <source>Conformal and Soldner coordinates</source>
  <translation>Konforme und Soldner-Koordinaten</translation>
</message>
<message>
  <source>Example</source>
  <translation>Beispiel</translation>
</message>
<message>
  <source>New fields</source>
  <translation>Neue Felder</translation>
</message>
<message>
  <source>Number of rejected features</source>
  <translation>Anzahl der zurückgewiesenen Objekte</translation>
</message>
<message>
  <source>Unexpected fault: {error}. The panel “Log Messages” has the details.</source>
  <translation>Unerwarteter Fehler: {error}. Einzelheiten stehen im Protokoll.</translation>
</message>
<message>
  <source>Control points</source>
  <translation>Passpunkte</translation>
</message>
<message>
  <source>Two or more points at their modern positions, with their old coordinates in fields. The list is fitted to them by shift, rotation and scale. With four or more points, outliers are marked and left out.</source>
  <translation>Zwei oder mehr Punkte in ihrer heutigen Lage, mit ihren alten Koordinaten in Feldern. Das Verzeichnis wird durch Verschiebung, Drehung und Maßstab auf sie eingepasst. Ab vier Punkten werden Ausreißer markiert und ausgelassen.</translation>
</message>
<message>
  <source>A line from each control point's fitted position to its modern one.</source>
  <translation>Eine Linie von der eingepassten zur heutigen Lage jedes Passpunkts.</translation>
</message>
<message>
  <source>Residuals</source>
  <translation>Restklaffungen</translation>
</message>
<message>
  <source>Length of the residual</source>
  <translation>Länge der Restklaffung</translation>
</message>
<message>
  <source>Residual to the north</source>
  <translation>Restklaffung nach Norden</translation>
</message>
<message>
  <source>Residual to the east</source>
  <translation>Restklaffung nach Osten</translation>
</message>
<message>
  <source>Left out as an outlier</source>
  <translation>Als Ausreißer ausgelassen</translation>
</message>
<message>
  <source>Root mean square of the control residuals (m)</source>
  <translation>Quadratisches Mittel der Restklaffungen (m)</translation>
</message>
<message>
  <source>{layer} has no CRS. Assign one.</source>
  <translation>{layer} hat kein KBS. Weisen Sie eines zu.</translation>
</message>
<message>
  <source>The control points fit only as a mirror image.</source>
  <translation>Die Passpunkte passen nur spiegelbildlich.</translation>
</message>
<message>
  <source>Fit to {count} control points: shift {north:+.3f} m north and {east:+.3f} m east, rotation {rotation:+.3f}″ clockwise, scale {scale:.9f} ({ppm:+.3f} ppm), RMS {rms:.4f} m</source>
  <translation>Einpassung auf {count} Passpunkte: Verschiebung {north:+.3f} m nach Norden und {east:+.3f} m nach Osten, Drehung {rotation:+.3f}″ im Uhrzeigersinn, Maßstab {scale:.9f} ({ppm:+.3f} ppm), RMS {rms:.4f} m</translation>
</message>
<message>
  <source>With exactly two control points nothing is checked: they always fit.</source>
  <translation>Bei genau zwei Passpunkten ist nichts kontrolliert: Sie passen immer.</translation>
</message>
<message>
  <source>Control points left out as outliers: {count}. The largest residuals: {points}. The output RESIDUALS marks them.</source>
  <translation>Als Ausreißer ausgelassene Passpunkte: {count}. Am weitesten daneben: {points}. Die Ausgabe RESIDUALS markiert sie.</translation>
</message>
<message>
  <source>The fit has a very large rotation or change of scale. Check the unit and the axes, and whether the columns are swapped.</source>
  <translation>Die Einpassung dreht oder dehnt das Verzeichnis stark. Prüfen Sie die Einheit, die Achsen und ob die Spalten vertauscht sind.</translation>
</message>
<message>
  <source>A table with a row for each point. A geometry is not needed, and not used.</source>
  <translation>Eine Tabelle mit einer Zeile je Punkt. Eine Geometrie wird weder gebraucht noch verwendet.</translation>
</message>
<message>
  <source>Coordinate list</source>
  <translation>Koordinatenverzeichnis</translation>
</message>
<message>
  <source>In the geographic CRS of the list's datum, or in the CRS of the control points.</source>
  <translation>Im geographischen KBS des Datums des Verzeichnisses oder im KBS der Passpunkte.</translation>
</message>
<message>
  <source>Points</source>
  <translation>Punkte</translation>
</message>
<message>
  <source>It lies too far from the control points.</source>
  <translation>Der Punkt liegt zu weit von den Passpunkten entfernt.</translation>
</message>
<message>
  <source>No transformation is known here from the datum {datum} to modern ones. On a modern map the points may be wrong by hundreds of metres. Give control points (CONTROL) to correct that.</source>
  <translation>Hier ist keine Transformation vom Datum {datum} in ein heutiges bekannt. Auf einer heutigen Karte können die Punkte um Hunderte Meter falsch liegen; Passpunkte (CONTROL) beheben das.</translation>
</message>
<message>
  <source>The points lie near latitude {latitude:.2f}°, longitude {longitude:.2f}°.</source>
  <translation>Die Punkte liegen um die Breite {latitude:.2f}° und die Länge {longitude:.2f}°.</translation>
</message>
<message>
  <source>From a Gauss conformal coordinate list</source>
  <translation>Aus einem Verzeichnis Gaußscher konformer Koordinaten</translation>
</message>
<message>
  <source>Gauss-Krüger,Gauss-Kruger,Krueger,UTM,table,csv,list,zone,band,cadastre,Helmert,control points</source>
  <translation>Gauß-Krüger,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,UTM,Tabelle,csv,Koordinatenverzeichnis,Streifen,Zone,Breitenband,Kataster,Helmert,Passpunkte,Krueger,table,list,zone,band,cadastre,control points</translation>
</message>
<message>
  <source>Makes points from a table of Gauss–Krüger, UTM or other Gauss conformal coordinates.
The grid is given by a CRS, or by a central meridian and an ellipsoid. Each row may have its own zone, from the first digits of its easting or from a column.</source>
  <translation>Erzeugt Punkte aus einer Tabelle mit Gauß-Krüger-, UTM- oder anderen Gaußschen konformen Koordinaten.
Das Gitter ist ein KBS, ein Hauptmeridian mit einem Ellipsoid oder für jede Zeile der Streifen, mit dessen Kennziffer ihr Rechtswert beginnt oder den eine Spalte nennt.</translation>
</message>
<message>
  <source>With 3° zones, the easting 3 500 000 lies on the meridian 9° E and 4 500 000 on 12° E, in one and the same list.</source>
  <translation>Bei 3°-Streifen liegt der Rechtswert 3 500 000 auf dem Meridian 9° Ost und 4 500 000 auf 12° Ost, in ein und demselben Verzeichnis.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and check {NORTHING_FIELD} and {EASTING_FIELD}. Choose the CRS of the list as {GRID_CRS}. For a list in several zones, also choose {ZONE_PREFIX} or {ZONE_FIELD}. To fit the list to a modern map, add {CONTROL}.</source>
  <translation>Wählen Sie {INPUT}, und prüfen Sie {NORTHING_FIELD} und {EASTING_FIELD}. Wählen Sie bei {GRID_CRS} das KBS der Liste. Für eine Liste in mehreren Zonen wählen Sie auch {ZONE_PREFIX} oder {ZONE_FIELD}. Um die Liste in eine heutige Karte einzupassen, geben Sie {CONTROL} an.</translation>
</message>
<message>
  <source>Any transverse Mercator CRS. For a list in several zones, any one of them: it gives the datum, the scale and the numbering of all.</source>
  <translation>Ein beliebiges KBS in transversaler Mercator-Abbildung. Bei einem Verzeichnis in mehreren Streifen irgendeiner davon: Er gibt Datum, Maßstab und Zählung für alle vor.</translation>
</message>
<message>
  <source>Zone prefix</source>
  <translation>Streifenkennziffer</translation>
</message>
<message>
  <source>Reads each row in the zone whose number stands in the millions of its easting.</source>
  <translation>Liest jede Zeile in dem Streifen, dessen Kennziffer in den Millionen ihres Rechtswerts steht.</translation>
</message>
<message>
  <source>None</source>
  <translation>Keine</translation>
</message>
<message>
  <source>Gauss–Krüger, 3° zones</source>
  <translation>Gauß-Krüger, 3°-Streifen</translation>
</message>
<message>
  <source>Gauss–Krüger, 6° zones</source>
  <translation>Gauß-Krüger, 6°-Streifen</translation>
</message>
<message>
  <source>UTM</source>
  <translation>UTM</translation>
</message>
<message>
  <source>Each row's zone, such as 33, 33N, 56H or 33 W. The letter is a hemisphere or a latitude band. The zones are UTM's, unless the grid or the zone prefix says otherwise.</source>
  <translation>Die Zone jeder Zeile, etwa 33, 33N, 56H oder 33 W. Der Buchstabe ist eine Halbkugel oder ein Breitenband. Es sind UTM-Zonen, sofern Gitter oder Streifenkennziffer nichts anderes besagen.</translation>
</message>
<message>
  <source>Zone</source>
  <translation>Zone</translation>
</message>
<message>
  <source>The list's grid is unknown. Give GRID_CRS, CENTRAL_MERIDIAN or ZONE_PREFIX.</source>
  <translation>Das Gitter des Verzeichnisses ist unbekannt. Geben Sie GRID_CRS, CENTRAL_MERIDIAN oder ZONE_PREFIX an.</translation>
</message>
<message>
  <source>The zone prefix chosen in ZONE_PREFIX contradicts the grid, which is not a zone of that kind. Change one of the two.</source>
  <translation>Die in ZONE_PREFIX gewählte Kennziffer widerspricht dem Gitter, das kein solcher Streifen ist. Ändern Sie eines von beiden.</translation>
</message>
<message>
  <source>The grid does not tell how the zones in ZONE_FIELD are numbered. Choose their kind in ZONE_PREFIX, and one of them in GRID_CRS.</source>
  <translation>Aus dem Gitter geht nicht hervor, wie die Zonen in ZONE_FIELD gezählt werden. Wählen Sie ihre Art in ZONE_PREFIX und eine von ihnen in GRID_CRS.</translation>
</message>
<message>
  <source>Zones: {width}° wide, zone 1 on the meridian {meridian:.10g}°, scale {scale:.10g}</source>
  <translation>Zonen: {width}° breit, Zone 1 auf dem Meridian {meridian:.10g}°, Maßstab {scale:.10g}</translation>
</message>
<message>
  <source>From a Soldner coordinate list</source>
  <translation>Aus einem Verzeichnis von Soldner-Koordinaten</translation>
</message>
<message>
  <source>Soldner,Cassini,cadastre,table,csv,list,Prussia,Württemberg,Helmert,control points</source>
  <translation>Soldner,Cassini,Kataster,Tabelle,csv,Koordinatenverzeichnis,Preußen,Württemberg,Helmert,Passpunkte,cadastre,table,list,Prussia,control points</translation>
</message>
<message>
  <source>Makes points from a table of Soldner (Cassini) coordinates.
The points lie on the system's own datum, which can be hundreds of metres from a modern map. Control points fit them to that map.</source>
  <translation>Erzeugt Punkte aus einer Tabelle mit Soldner-Koordinaten (Cassini).
Die Punkte liegen im eigenen Datum des Systems, das Hunderte Meter von einer heutigen Karte abweichen kann. Passpunkte bringen sie auf die Karte.</translation>
</message>
<message>
  <source>St Michael's in Hall, at x = +230 940.76 and y = +175 063.57 Württemberg feet, lies at 49°06′46.68″ N, 9°44′04.30″ E. The series gives 46.70″, as printed in the book.</source>
  <translation>St. Michael in Hall, bei x = +230 940,76 und y = +175 063,57 württembergischen Fuß, liegt auf 49°06′46,68″ Nord, 9°44′04,30″ Ost. Die Reihe gibt 46,70″, wie im Buch gedruckt.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and check {NORTHING_FIELD} and {EASTING_FIELD}. Choose the {SYSTEM}, or type your own origin. To fit the list to a modern map, add {CONTROL}.</source>
  <translation>Wählen Sie {INPUT}, und prüfen Sie {NORTHING_FIELD} und {EASTING_FIELD}. Wählen Sie ein {SYSTEM}, oder geben Sie einen eigenen Nullpunkt ein. Um die Liste in eine heutige Karte einzupassen, geben Sie {CONTROL} an.</translation>
</message>
<message>
  <source>The series reproduces old printed positions.</source>
  <translation>Die Reihe gibt alte gedruckte Positionen wieder.</translation>
</message>
<message>
  <source>Method</source>
  <translation>Verfahren</translation>
</message>
<message>
  <source>Exact</source>
  <translation>Streng</translation>
</message>
<message>
  <source>Bohnenberger's series</source>
  <translation>Bohnenbergers Reihe</translation>
</message>
<message>
  <source>It lies thousands of kilometres from the origin. Is it a Gauss–Krüger or UTM list?</source>
  <translation>Der Punkt liegt Tausende Kilometer vom Nullpunkt entfernt. Ist es ein Gauß-Krüger- oder UTM-Verzeichnis?</translation>
</message>
<message>
  <source>Some points lie over 500 km from the origin. Check the system.</source>
  <translation>Einige Punkte liegen über 500 km vom Nullpunkt entfernt. Prüfen Sie das System.</translation>
</message>
<message>
  <source>To Gauss conformal coordinates</source>
  <translation>In Gaußsche konforme Koordinaten</translation>
</message>
<message>
  <source>Gauss-Krüger,Gauss-Kruger,Krueger,conformal,transverse Mercator,UTM,zone,reproject,convergence,scale factor,fourth order</source>
  <translation>Gauß-Krüger,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,konform,transversale Mercator-Abbildung,UTM,Streifen,Zone,umprojizieren,Meridiankonvergenz,Maßstabsfaktor,Massstabsfaktor,vierte Ordnung,Krueger,conformal,transverse Mercator,zone,reproject,convergence,scale factor,fourth order</translation>
</message>
<message>
  <source>Transforms a layer to a Gauss conformal (transverse Mercator) grid, exactly or by Jordan's series, with the corrections as fields.
The fields belong to the point, or to the centroid of any other geometry. u is the Soldner ordinate. The range is 3,900 km from the central meridian.</source>
  <translation>Transformiert einen Layer in ein Gaußsches konformes Gitter (transversale Mercator-Abbildung), streng oder mit Jordans Reihen, mit den Korrektionen als Feldern.
Die Felder gelten für den Punkt, bei jeder anderen Geometrie für den Schwerpunkt. u ist die Soldner-Ordinate. Die Reichweite beträgt 3900 km vom Hauptmeridian.</translation>
</message>
<message>
  <source>At u = 300 km on a sphere of 6383 km, the second-order correction is 110.449 m and the fourth-order one 0.061 m.</source>
  <translation>Bei u = 300 km auf einer Kugel von 6383 km beträgt die Korrektion zweiter Ordnung 110,449 m und die vierter Ordnung 0,061 m.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and the CRS of the result as {GRID_CRS}. For a grid that has no CRS, type its {CENTRAL_MERIDIAN} instead.</source>
  <translation>Wählen Sie {INPUT}, und bei {GRID_CRS} das KBS des Ergebnisses. Für ein Gitter ohne KBS füllen Sie stattdessen {CENTRAL_MERIDIAN} aus.</translation>
</message>
<message>
  <source>Any geometry in any CRS, also in another zone.</source>
  <translation>Beliebige Geometrie in beliebigem KBS, auch in einem anderen Streifen.</translation>
</message>
<message>
  <source>Input layer</source>
  <translation>Eingabelayer</translation>
</message>
<message>
  <source>The series reproduce classical computations.</source>
  <translation>Die Reihen geben klassische Berechnungen wieder.</translation>
</message>
<message>
  <source>Fourth order</source>
  <translation>Vierte Ordnung</translation>
</message>
<message>
  <source>Second order</source>
  <translation>Zweite Ordnung</translation>
</message>
<message>
  <source>The layer in the grid, with its CRS set.</source>
  <translation>Der Layer im Gitter, mit dessen KBS.</translation>
</message>
<message>
  <source>In Gauss conformal coordinates</source>
  <translation>In Gaußschen konformen Koordinaten</translation>
</message>
<message>
  <source>Second-order correction u³/6r²</source>
  <translation>Korrektion zweiter Ordnung u³/6r²</translation>
</message>
<message>
  <source>Fourth-order correction u⁵/24r⁴</source>
  <translation>Korrektion vierter Ordnung u⁵/24r⁴</translation>
</message>
<message>
  <source>From the fourth-order position to the exact one</source>
  <translation>Von der Lage vierter Ordnung zur strengen</translation>
</message>
<message>
  <source>The series leaves a residual of over 1 cm: the layer lies too far from the central meridian for it. The exact method has no such limit.</source>
  <translation>Die Reihe lässt einen Restfehler von über 1 cm: Der Layer liegt für sie zu weit vom Hauptmeridian entfernt. Das strenge Verfahren hat diese Grenze nicht.</translation>
</message>
<message>
  <source>It has an edge across the whole world map, which is a circle in the grid. Add vertices with “Densify along geodesics” first.</source>
  <translation>Es hat eine Kante quer über die Weltkarte, die im Gitter ein Kreis ist. Fügen Sie zuerst mit „Längs geodätischer Linien verdichten“ Stützpunkte ein.</translation>
</message>
<message>
  <source>Direction and distance reductions</source>
  <translation>Richtungs- und Streckenreduktionen</translation>
</message>
<message>
  <source>reduction,arc-to-chord,T-t,line scale,scale factor,convergence,grid distance,Gauss-Krüger,Gauss-Kruger,UTM,Lambert,stereographic,Krovak,fourth order</source>
  <translation>Reduktion,Richtungsreduktion,Streckenreduktion,T-t,Streckenmaßstab,Maßstabsfaktor,Meridiankonvergenz,Gitterstrecke,Gauß-Krüger,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,UTM,Lambert,stereographisch,Krovak,vierte Ordnung,reduction,arc-to-chord,line scale,scale factor,convergence,grid distance,stereographic,fourth order</translation>
</message>
<message>
  <source>Relates each segment's geodesic to its chord in any conformal grid: exactly, and in a Gauss conformal one also by Jordan's series of the second and fourth order.
δ = T − t, where T is the grid bearing of the geodesic's image and t that of the chord.</source>
  <translation>Vergleicht die geodätische Linie jedes Abschnitts mit ihrer Sehne in einem beliebigen konformen Gitter: streng, und in einem Gaußschen auch mit Jordans Reihen zweiter und vierter Ordnung.
δ = T − t, wobei T der Richtungswinkel des Bildes der geodätischen Linie ist und t der der Sehne.</translation>
</message>
<message>
  <source>From Flinders Peak to Buninyong in EPSG:28355, 54 972.271 m on the ellipsoid are 54 992.279 m in the grid, with δ₁ = −19.459″ and δ₂ = +20.667″.</source>
  <translation>Von Flinders Peak nach Buninyong in EPSG:28355 werden 54 972,271 m auf dem Ellipsoid zu 54 992,279 m im Gitter, mit δ₁ = −19,459″ und δ₂ = +20,667″.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and a projected CRS as {GRID_CRS}. If the lines are densified, let {SIDES} run from corner to corner. The reductions are in the table of the result.</source>
  <translation>Wählen Sie {INPUT}, und bei {GRID_CRS} ein projiziertes KBS. Sind die Linien verdichtet, lassen Sie {SIDES} von Ecke zu Ecke laufen. Die Reduktionen stehen in der Tabelle des Ergebnisses.</translation>
</message>
<message>
  <source>Each segment is reduced on its own, unless whole sides are chosen.</source>
  <translation>Jedes Segment wird für sich reduziert, sofern nicht ganze Seiten gewählt sind.</translation>
</message>
<message>
  <source>Lines</source>
  <translation>Linien</translation>
</message>
<message>
  <source>The formulas for the fields of order 2 and 4. Those with numbers are from Jordan's handbook, and assume a sphere.</source>
  <translation>Die Formeln für die Felder der Ordnungen 2 und 4. Die nummerierten stammen aus Jordans Handbuch und gelten für die Kugel.</translation>
</message>
<message>
  <source>Jordan's, with terms for the ellipsoid</source>
  <translation>Nach Jordan, mit Gliedern für das Ellipsoid</translation>
</message>
<message>
  <source>Jordan's spherical formulas (22) and (30)</source>
  <translation>Jordans sphärische Formeln (22) und (30)</translation>
</message>
<message>
  <source>Schmidt's short forms (32) and (33)</source>
  <translation>Schmidts Kurzformeln (32) und (33)</translation>
</message>
<message>
  <source>Series</source>
  <translation>Reihen</translation>
</message>
<message>
  <source>One radius for all lines. Without it: the mean radius of curvature at each.</source>
  <translation>Ein Radius für alle Linien. Ohne Angabe: der jeweilige mittlere Krümmungsradius.</translation>
</message>
<message>
  <source>Radius in the series</source>
  <translation>Radius in den Reihen</translation>
</message>
<message>
  <source>A line for each segment or side, in the input's CRS.</source>
  <translation>Eine Linie je Segment oder Seite, im KBS der Eingabe.</translation>
</message>
<message>
  <source>Reductions</source>
  <translation>Reduktionen</translation>
</message>
<message>
  <source>Distance on the ellipsoid, order {order}</source>
  <translation>Strecke auf dem Ellipsoid, Ordnung {order}</translation>
</message>
<message>
  <source>δ at end {end}, order {order}</source>
  <translation>δ am Ende {end}, Ordnung {order}</translation>
</message>
<message>
  <source>Grid bearing t of the chord</source>
  <translation>Richtungswinkel t der Sehne</translation>
</message>
<message>
  <source>Meridian convergence at the start</source>
  <translation>Meridiankonvergenz am Anfang</translation>
</message>
<message>
  <source>Line scale s/S</source>
  <translation>Streckenmaßstab s/S</translation>
</message>
<message>
  <source>δ at the start, exact</source>
  <translation>δ am Anfang, streng</translation>
</message>
<message>
  <source>δ at the end, exact</source>
  <translation>δ am Ende, streng</translation>
</message>
<message>
  <source>The series are for Gauss conformal grids only, so their fields are empty.</source>
  <translation>Die Reihen gelten nur für Gaußsche konforme Gitter; ihre Felder bleiben daher leer.</translation>
</message>
<message>
  <source>{parameter} is far from the radius of the ellipsoid. Give it in metres.</source>
  <translation>{parameter} weicht stark vom Radius des Ellipsoids ab. Geben Sie den Wert in Metern an.</translation>
</message>
<message>
  <source>Grid-to-ground factors</source>
  <translation>Maßstabsfaktoren zwischen Gitter und Gelände</translation>
</message>
<message>
  <source>scale factor,convergence,combined factor,elevation factor,grid to ground,distortion,ppm,length,area,State Plane,UTM,Lambert,Tissot</source>
  <translation>Maßstabsfaktor,Massstabsfaktor,Meridiankonvergenz,Gesamtfaktor,Höhenfaktor,Höhenreduktion,Abbildungsreduktion,Flächenreduktion,Verzerrung,ppm,Länge,Fläche,Gauß-Krüger,State Plane,UTM,Lambert,Tissot,scale factor,convergence,combined factor,elevation factor,grid to ground,distortion,length,area</translation>
</message>
<message>
  <source>Adds the meridian convergence, scale factor, elevation factor and combined factor of any projected CRS.
A distance in the grid is that on the ground times the combined factor. Lines and polygons get the factors at their centroid and mean height, and their lengths and areas in the grid, on the ellipsoid and on level ground at that height.</source>
  <translation>Ergänzt Meridiankonvergenz, Maßstabsfaktor, Höhenfaktor und Gesamtfaktor eines beliebigen projizierten KBS.
Eine Strecke im Gitter ist die im Gelände mal dem Gesamtfaktor. Linien und Polygone erhalten die Faktoren für ihren Schwerpunkt und ihre mittlere Höhe, dazu ihre Längen und Flächen im Gitter, auf dem Ellipsoid und in ebenem Gelände dieser Höhe.</translation>
</message>
<message>
  <source>On the central meridian of a UTM zone, at 50° north and 300 m above the ellipsoid, the combined factor is 0.999553: a kilometre on the ground is 447 mm shorter in the grid.</source>
  <translation>Auf dem Hauptmeridian einer UTM-Zone, bei 50° Nord und 300 m über dem Ellipsoid, beträgt der Gesamtfaktor 0,999553: Ein Kilometer im Gelände ist im Gitter 447 mm kürzer.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and a {GRID_CRS} unless the layer is in it already. Check the {HEIGHT_FIELD}. For heights above sea level, add a {GEOID} or one {GEOID_HEIGHT}.</source>
  <translation>Wählen Sie {INPUT}, und {GRID_CRS}, falls der Layer nicht schon darin liegt. Prüfen Sie {HEIGHT_FIELD}. Für Höhen über dem Meer geben Sie {GEOID} oder {GEOID_HEIGHT} an.</translation>
</message>
<message>
  <source>Points, lines or polygons in any CRS.</source>
  <translation>Punkte, Linien oder Polygone in beliebigem KBS.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Gitter</translation>
</message>
<message>
  <source>Any projected CRS. Without it: the input's.</source>
  <translation>Ein beliebiges projiziertes KBS. Ohne Angabe: das der Eingabe.</translation>
</message>
<message>
  <source>In metres. Without such a column, Z is used.</source>
  <translation>In Metern. Gibt es keine solche Spalte, gilt Z.</translation>
</message>
<message>
  <source>Height</source>
  <translation>Höhe</translation>
</message>
<message>
  <source>The input's features, unchanged. Lines get lengths, and polygons get lengths and areas.</source>
  <translation>Die Objekte der Eingabe, unverändert. Nur Polygone erhalten Flächen, Punkte auch keine Längen.</translation>
</message>
<message>
  <source>With grid factors</source>
  <translation>Mit Maßstabsfaktoren</translation>
</message>
<message>
  <source>Elevation factor r/(r + h)</source>
  <translation>Höhenfaktor r/(r + h)</translation>
</message>
<message>
  <source>Combined factor (grid ÷ ground)</source>
  <translation>Gesamtfaktor (Gitter ÷ Gelände)</translation>
</message>
<message>
  <source>Combined factor minus 1</source>
  <translation>Gesamtfaktor minus 1</translation>
</message>
<message>
  <source>Largest scale (of all directions)</source>
  <translation>Größter Maßstab (aller Richtungen)</translation>
</message>
<message>
  <source>Smallest scale (of all directions)</source>
  <translation>Kleinster Maßstab (aller Richtungen)</translation>
</message>
<message>
  <source>Length in the grid</source>
  <translation>Länge im Gitter</translation>
</message>
<message>
  <source>Length on the ellipsoid</source>
  <translation>Länge auf dem Ellipsoid</translation>
</message>
<message>
  <source>Length on the ground</source>
  <translation>Länge im Gelände</translation>
</message>
<message>
  <source>Area in the grid</source>
  <translation>Fläche im Gitter</translation>
</message>
<message>
  <source>Area on the ellipsoid</source>
  <translation>Fläche auf dem Ellipsoid</translation>
</message>
<message>
  <source>Area on the ground</source>
  <translation>Fläche im Gelände</translation>
</message>
<message>
  <source>The layer has no heights, so all are taken as 0.</source>
  <translation>Der Layer hat keine Höhen; alle werden daher mit 0 angesetzt.</translation>
</message>
<message>
  <source>{crs} is not conformal: its scale depends on the direction, from scale_min to scale_max. The fields scale, combined and ppm hold the geometric mean, which is valid only for areas.</source>
  <translation>{crs} ist nicht konform: Der Maßstab hängt von der Richtung ab und reicht von scale_min bis scale_max. Die Felder scale, combined und ppm enthalten das geometrische Mittel, das nur für Flächen zutrifft.</translation>
</message>
<message>
  <source>Some polygons have long edges that bend in the grid, but grid_area and grid_len take them as straight. Add vertices with “Densify by interval” first.</source>
  <translation>Einige Polygone haben lange Kanten, die sich im Gitter krümmen; grid_area und grid_len nehmen sie aber als gerade. Fügen Sie zuerst mit „Nach Intervall verdichten“ Stützpunkte ein.</translation>
</message>
<message>
  <source>It lies beyond the system's range. Check the zone prefix, unit and false origin.</source>
  <translation>Der Punkt liegt außerhalb der Reichweite des Systems. Prüfen Sie Streifenkennziffer, Einheit und Koordinatenzuschläge.</translation>
</message>
<message>
  <source>The list's ellipsoid is unknown. Name it in REFERENCE_ELLIPSOID, for example bessel, or choose a CRS in GRID_CRS.</source>
  <translation>Das Ellipsoid des Verzeichnisses ist unbekannt. Nennen Sie es in REFERENCE_ELLIPSOID, etwa bessel, oder wählen Sie in GRID_CRS ein KBS.</translation>
</message>
<message>
  <source>The list is read on the datum of its layer's CRS, {crs}. If the list has an older datum, name its ellipsoid in REFERENCE_ELLIPSOID.</source>
  <translation>Das Verzeichnis wird im Datum des KBS seines Layers gelesen, {crs}. Ist es älter, nennen Sie sein Ellipsoid in REFERENCE_ELLIPSOID.</translation>
</message>
<message>
  <source>Northing {northing:.12g}, easting {easting:.12g}:</source>
  <translation>Hochwert {northing:.12g}, Rechtswert {easting:.12g}:</translation>
</message>
<message>
  <source>The columns look swapped. The northing runs along the meridian; old lists call it x.</source>
  <translation>Die Spalten scheinen vertauscht. Der Hochwert läuft längs des Meridians; alte Verzeichnisse nennen ihn x.</translation>
</message>
<message>
  <source>Some points lie far outside the area in which the CRS is used.</source>
  <translation>Einige Punkte liegen weit außerhalb des Gebiets, in dem das KBS verwendet wird.</translation>
</message>
<message>
  <source>Some points lie far outside the area of the datum. Check the kind of zones in ZONE_PREFIX (the default is UTM), or choose one zone in GRID_CRS.</source>
  <translation>Einige Punkte liegen weit außerhalb des Gebiets des Datums. Prüfen Sie die Art der Zonen in ZONE_PREFIX (ohne Angabe: UTM), oder wählen Sie eine Zone in GRID_CRS.</translation>
</message>
<message>
  <source>The zone prefix {prefix:.0f} contradicts the grid, whose false easting is {easting:.0f}. Set ZONE_PREFIX, or choose the right grid. Check also whether the columns are swapped.</source>
  <translation>Die Streifenkennziffer {prefix:.0f} widerspricht dem Gitter, dessen Zuschlag zum Rechtswert {easting:.0f} beträgt. Setzen Sie ZONE_PREFIX oder wählen Sie das richtige Gitter; oder sind die Spalten vertauscht?</translation>
</message>
<message>
  <source>Some points lie over 500 km from the central meridian. Check the false easting, the zone prefix and the order of the columns.</source>
  <translation>Einige Punkte liegen über 500 km vom Hauptmeridian entfernt. Prüfen Sie den Zuschlag zum Rechtswert, die Streifenkennziffer und die Reihenfolge der Spalten.</translation>
</message>
<message>
  <source>The prefix {prefix:.0f} is not a zone of this kind, or the northing is too large. Check ZONE_PREFIX, and whether the columns are swapped.</source>
  <translation>Die Kennziffer {prefix:.0f} ist kein Streifen dieser Art, oder der Hochwert ist zu groß. Prüfen Sie ZONE_PREFIX und ob die Spalten vertauscht sind.</translation>
</message>
<message>
  <source>Some points lie well outside the zone of their prefix. Check ZONE_PREFIX, and whether the columns are swapped.</source>
  <translation>Einige Punkte liegen deutlich außerhalb des Streifens ihrer Kennziffer. Prüfen Sie ZONE_PREFIX und ob die Spalten vertauscht sind.</translation>
</message>
<message>
  <source>Soldner system</source>
  <translation>Soldner-System</translation>
</message>
<message>
  <source>A preset brings its own origin, unit, ellipsoid and datum.</source>
  <translation>Ein vorgegebenes System bringt Nullpunkt, Einheit, Ellipsoid und Datum mit.</translation>
</message>
<message>
  <source>Custom: origin and unit below</source>
  <translation>Eigenes: Nullpunkt und Einheit unten</translation>
</message>
<message>
  <source>The Cassini–Soldner CRS below</source>
  <translation>Das Cassini-Soldner-KBS unten</translation>
</message>
<message>
  <source>Württemberg: Tübingen, in survey feet</source>
  <translation>Württemberg: Tübingen, in Landesvermessungsfuß</translation>
</message>
<message>
  <source>Prussia {number}: {origin}</source>
  <translation>Preußen {number}: {origin}</translation>
</message>
<message>
  <source>Cassini–Soldner CRS</source>
  <translation>Cassini-Soldner-KBS</translation>
</message>
<message>
  <source>For example EPSG:3068, Berlin.</source>
  <translation>Zum Beispiel EPSG:3068, Berlin.</translation>
</message>
<message>
  <source>The longitude of a custom system's origin.</source>
  <translation>Die geographische Länge des Nullpunkts eines eigenen Systems.</translation>
</message>
<message>
  <source>The length of a custom system's unit, such as 0.3048 for feet.</source>
  <translation>Die Länge der Einheit eines eigenen Systems, etwa 0,3048 für englische Fuß.</translation>
</message>
<message>
  <source>Unit (metres)</source>
  <translation>Einheit (Meter)</translation>
</message>
<message>
  <source>The system chosen in SYSTEM does not use it.</source>
  <translation>Das in SYSTEM gewählte System verwendet diese Angabe nicht.</translation>
</message>
<message>
  <source>Soldner system: origin at latitude {latitude}, longitude {longitude} from Greenwich; unit {unit:.10g} m</source>
  <translation>Soldner-System: Nullpunkt in der Breite {latitude} und der Länge {longitude} von Greenwich; Einheit {unit:.10g} m</translation>
</message>
<message>
  <source>{crs} is a Hyperbolic Cassini–Soldner CRS, which is a different projection. Choose an ordinary Cassini–Soldner CRS.</source>
  <translation>{crs} ist ein KBS in hyperbolischer Cassini-Soldner-Abbildung (Hyperbolic Cassini–Soldner), also einer anderen Abbildung. Wählen Sie ein gewöhnliches Cassini-Soldner-KBS.</translation>
</message>
<message>
  <source>{crs} is not a Cassini–Soldner CRS.</source>
  <translation>{crs} ist kein Cassini-Soldner-KBS.</translation>
</message>
<message>
  <source>Origin {origin}, according to {source}</source>
  <translation>Nullpunkt {origin}, nach {source}</translation>
</message>
<message>
  <source>The easting does not belong to the zone {zone}. Are the columns swapped?</source>
  <translation>Der Rechtswert gehört nicht zur Zone {zone}. Sind die Spalten vertauscht?</translation>
</message>
<message>
  <source>The latitude {latitude:.1f}° contradicts the letter of the zone.</source>
  <translation>Die Breite {latitude:.1f}° widerspricht dem Buchstaben der Zone.</translation>
</message>
<message>
  <source>There is no zone {zone}.</source>
  <translation>Es gibt keine Zone {zone}.</translation>
</message>
<message>
  <source>the band at 32–40° north</source>
  <translation>das Breitenband 32–40° Nord</translation>
</message>
<message>
  <source>the southern hemisphere</source>
  <translation>die Südhalbkugel</translation>
</message>
<message>
  <source>The other rows show that the S of a zone means {meaning}.</source>
  <translation>Nach den anderen Zeilen zu urteilen, steht das S einer Zone für {meaning}.</translation>
</message>
<message>
  <source>The S of a zone may be the southern hemisphere or the band at 32–40° north, and the list does not tell which. It is read as {meaning}. For the other, choose a CRS of the other hemisphere in GRID_CRS.</source>
  <translation>Das S einer Zone kann für die Südhalbkugel oder für das Breitenband 32–40° Nord stehen, und das Verzeichnis lässt es offen. Angenommen wird {meaning}. Für die andere Lesart wählen Sie in GRID_CRS ein KBS der anderen Halbkugel.</translation>
</message>
<message>
  <source>the northern hemisphere</source>
  <translation>die Nordhalbkugel</translation>
</message>
<message>
  <source>UTM zones without a letter are read in {hemisphere}. For the other one, give the letters in ZONE_FIELD, or choose a CRS of that hemisphere in GRID_CRS.</source>
  <translation>Für UTM-Zonen ohne Buchstaben wird {hemisphere} angenommen. Für die andere geben Sie die Buchstaben in ZONE_FIELD an oder wählen in GRID_CRS ein KBS jener Halbkugel.</translation>
</message>
<message>
  <source>To Soldner coordinates</source>
  <translation>In Soldner-Koordinaten</translation>
</message>
<message>
  <source>Soldner,Cassini,cadastre,Prussia,Württemberg,abscissa,ordinate</source>
  <translation>Soldner,Cassini,Kataster,Preußen,Württemberg,Abszisse,Ordinate,cadastre,Prussia,abscissa,ordinate</translation>
</message>
<message>
  <source>Adds Soldner (Cassini) coordinates to points, by the exact construction.
The northing runs along the origin's meridian, the easting on the geodesic at right angles to it. The points are first brought to the system's datum.</source>
  <translation>Ergänzt Punkte um Soldner-Koordinaten (Cassini), nach der strengen Konstruktion.
Der Hochwert läuft auf dem Meridian des Nullpunkts, der Rechtswert auf der dazu rechtwinkligen geodätischen Linie. Die Punkte werden zuerst in das Datum des Systems gebracht.</translation>
</message>
<message>
  <source>In the Württemberg system, 49°06′46.68″ N, 9°44′04.30″ E has x = +230 941 and y = +175 064 feet.</source>
  <translation>Im württembergischen System hat 49°06′46,68″ Nord, 9°44′04,30″ Ost die Koordinaten x = +230 941 und y = +175 064 Fuß.</translation>
</message>
<message>
  <source>Choose the {INPUT}. Choose the {SYSTEM}, or type your own origin. The coordinates are in the table of the result.</source>
  <translation>Wählen Sie {INPUT}. Wählen Sie ein {SYSTEM}, oder geben Sie einen eigenen Nullpunkt ein. Die Koordinaten stehen in der Tabelle des Ergebnisses.</translation>
</message>
<message>
  <source>The input's points.</source>
  <translation>Die Punkte der Eingabe.</translation>
</message>
<message>
  <source>With Soldner coordinates</source>
  <translation>Mit Soldner-Koordinaten</translation>
</message>
<message>
  <source>It lies too far from the origin's meridian.</source>
  <translation>Der Punkt liegt zu weit vom Meridian des Nullpunkts entfernt.</translation>
</message>
<message>
  <source>Radii of curvature</source>
  <translation>Krümmungsradien</translation>
</message>
<message>
  <source>curvature,radius,meridian arc,prime vertical,Euler,ellipsoid</source>
  <translation>Krümmung,Radius,Meridianbogen,Querkrümmungsradius,Euler,Ellipsoid,curvature,radius,meridian arc,prime vertical,ellipsoid</translation>
</message>
<message>
  <source>Adds to points the principal radii of curvature M and N, their geometric mean, and the meridian arc from the equator.
With an azimuth, also the radius of the normal section in that direction.</source>
  <translation>Ergänzt Punkte um die Hauptkrümmungsradien M und N, ihr geometrisches Mittel und den Meridianbogen vom Äquator.
Mit einem Azimut auch um den Radius des Normalschnitts in dieser Richtung.</translation>
</message>
<message>
  <source>On the equator of WGS 84, N is 6 378 137 m and M is 6 335 439.327 m.</source>
  <translation>Am Äquator von WGS 84 ist N 6 378 137 m und M 6 335 439,327 m.</translation>
</message>
<message>
  <source>Choose the {INPUT}. The radii are in the table of {OUTPUT}.</source>
  <translation>Wählen Sie {INPUT}. Die Radien stehen in der Tabelle von {OUTPUT}.</translation>
</message>
<message>
  <source>Clockwise from north. Without it there is no radius_az.</source>
  <translation>Von Norden im Uhrzeigersinn. Ohne Azimut entfällt radius_az.</translation>
</message>
<message>
  <source>Points with curvature</source>
  <translation>Punkte mit Krümmung</translation>
</message>
<message>
  <source>Radius M of the meridian</source>
  <translation>Meridiankrümmungsradius M</translation>
</message>
<message>
  <source>Radius N across the meridian</source>
  <translation>Querkrümmungsradius N</translation>
</message>
<message>
  <source>Mean radius of curvature</source>
  <translation>Mittlerer Krümmungsradius</translation>
</message>
<message>
  <source>Meridian arc from the equator</source>
  <translation>Meridianbogen vom Äquator</translation>
</message>
<message>
  <source>Radius in the azimuth</source>
  <translation>Radius im Azimut</translation>
</message>
<message>
  <source>Geodesic buffer</source>
  <translation>Geodätischer Puffer</translation>
</message>
<message>
  <source>buffer,geodesic,corridor,zone,range,dissolve,shrink,pole,antimeridian,nautical mile</source>
  <translation>Puffer,geodätisch,Korridor,Zone,Reichweite,auflösen,verschmelzen,verkleinern,Pol,Antimeridian,Datumsgrenze,buffer,geodesic,corridor,zone,range,dissolve,shrink,pole,antimeridian,Seemeile,nautical mile</translation>
</message>
<message>
  <source>Draws all the places within a geodesic distance of points, lines or polygons.
A buffer may be of any size, contain a pole and cross 180°. A negative distance shrinks a polygon and widens its holes. The area is that of the drawn polygon. Z and M are those of the nearest point of the feature.</source>
  <translation>Zeichnet alle Orte innerhalb einer geodätischen Entfernung von Punkten, Linien oder Polygonen.
Ein Puffer darf beliebig groß sein, einen Pol enthalten und 180° kreuzen. Eine negative Entfernung verkleinert ein Polygon und weitet seine Löcher. Die Fläche ist die des gezeichneten Polygons. Z und M sind die des nächstgelegenen Punkts des Objekts.</translation>
</message>
<message>
  <source>A distance of 370 400 m round a coast gives its limit of 200 nautical miles.</source>
  <translation>Eine Entfernung von 370 400 m um eine Küste ergibt ihre 200-Seemeilen-Grenze.</translation>
</message>
<message>
  <source>Choose a layer in any CRS, and type the {DISTANCE}, such as 500 m or 12 NM. For one zone round all features, tick {DISSOLVE}.</source>
  <translation>Wählen Sie einen Layer in beliebigem KBS, und füllen Sie {DISTANCE} aus, etwa mit 500 m oder 12 NM. Für eine einzige Zone um alle Objekte kreuzen Sie {DISSOLVE} an.</translation>
</message>
<message>
  <source>Points, lines or polygons</source>
  <translation>Punkte, Linien oder Polygone</translation>
</message>
<message>
  <source>Each edge is taken as a geodesic.</source>
  <translation>Jede Kante gilt als geodätische Linie.</translation>
</message>
<message>
  <source>In metres, whatever the CRS. A negative one shrinks a polygon.</source>
  <translation>In Metern, unabhängig vom KBS. Ein negativer Wert verkleinert ein Polygon.</translation>
</message>
<message>
  <source>Distance</source>
  <translation>Entfernung</translation>
</message>
<message>
  <source>Dissolve the buffers</source>
  <translation>Puffer verschmelzen</translation>
</message>
<message>
  <source>Unites them into one feature, with the attributes of the first.</source>
  <translation>Vereinigt sie zu einem Objekt mit den Attributen des ersten.</translation>
</message>
<message>
  <source>How many metres the drawn boundary may lie from the true one. By default 0.1 % of the distance.</source>
  <translation>Um wie viele Meter der gezeichnete Rand vom wahren abweichen darf. Vorgabe: 0,1 % der Entfernung.</translation>
</message>
<message>
  <source>A polygon for each feature, or one for all.</source>
  <translation>Ein Polygon je Objekt oder eines für alle.</translation>
</message>
<message>
  <source>Buffers</source>
  <translation>Puffer</translation>
</message>
<message>
  <source>Nothing is left of it at this distance.</source>
  <translation>Bei dieser Entfernung bleibt vom Objekt nichts übrig.</translation>
</message>
<message>
  <source>The distance must be more than 0 for a point or a line.</source>
  <translation>Bei einem Punkt oder einer Linie muss die Entfernung größer als 0 sein.</translation>
</message>
<message>
  <source>The distance is less than a millimetre. It is in metres, not in degrees.</source>
  <translation>Die Entfernung ist kleiner als ein Millimeter. Sie zählt in Metern, nicht in Grad.</translation>
</message>
<message>
  <source>Geodesic circles</source>
  <translation>Geodätische Kreise</translation>
</message>
<message>
  <source>circle,buffer,range rings,radius,geodesic,pole,nautical mile</source>
  <translation>Kreis,Puffer,Entfernungskreis,Radius,geodätisch,Pol,circle,buffer,range rings,radius,geodesic,pole,Seemeile,nautical mile</translation>
</message>
<message>
  <source>Draws a circle round each point: all the places at the same geodesic distance from it.
A circle may contain a pole, cross 180° or exceed a hemisphere. Area and perimeter are those of the true circle, not of the drawn polygon.</source>
  <translation>Zeichnet um jeden Punkt alle Orte gleicher geodätischer Entfernung.
Ein Kreis darf einen Pol enthalten, 180° kreuzen oder größer als eine Halbkugel sein. Fläche und Umfang sind die des wahren Kreises, nicht die des gezeichneten Polygons.</translation>
</message>
<message>
  <source>A circle of 10 001 965.729 m about a pole of WGS 84 is the equator.</source>
  <translation>Ein Kreis von 10 001 965,729 m um einen Pol von WGS 84 ist der Äquator.</translation>
</message>
<message>
  <source>Choose the centres as {INPUT}. Type the {RADIUS}, such as 50 km or 12 NM, or choose {RADIUS_FIELD}. For several range rings, run once for each radius.</source>
  <translation>Wählen Sie bei {INPUT} die Mittelpunkte. Füllen Sie {RADIUS} aus, etwa mit 50 km oder 12 NM, oder wählen Sie {RADIUS_FIELD}. Für mehrere Entfernungskreise starten Sie einmal je Radius.</translation>
</message>
<message>
  <source>In metres: more than zero, and less than from pole to pole.</source>
  <translation>In Metern: mehr als null und weniger als von Pol zu Pol.</translation>
</message>
<message>
  <source>Radius</source>
  <translation>Radius</translation>
</message>
<message>
  <source>A polygon for each point.</source>
  <translation>Ein Polygon je Punkt.</translation>
</message>
<message>
  <source>Circles</source>
  <translation>Kreise</translation>
</message>
<message>
  <source>Perimeter</source>
  <translation>Umfang</translation>
</message>
<message>
  <source>The radius must be more than 0 and less than {limit:,.0f} m.</source>
  <translation>Der Radius muss größer als 0 und kleiner als {limit:.0f} m sein.</translation>
</message>
<message>
  <source>Densify along geodesics</source>
  <translation>Längs geodätischer Linien verdichten</translation>
</message>
<message>
  <source>densify,geodesic,great circle,vertices,antimeridian,split,rhumb line,loxodrome</source>
  <translation>verdichten,geodätische Linie,Großkreis,Orthodrome,Stützpunkte,Antimeridian,Datumsgrenze,teilen,Loxodrome,Kursgleiche,densify,geodesic,great circle,vertices,antimeridian,split,rhumb line,loxodrome</translation>
</message>
<message>
  <source>Adds vertices so that every edge follows the shortest geodesic or rhumb line between its ends.
Vertices, holes and parts are kept, and Z and M are interpolated. What crosses 180° is split there. A ring round the globe encloses the nearer pole, and an edge from −180° to 180° follows its parallel.</source>
  <translation>Fügt Stützpunkte ein, sodass jede Kante der kürzesten geodätischen Linie oder Loxodrome zwischen ihren Enden folgt.
Stützpunkte, Löcher und Teile bleiben erhalten, Z und M werden interpoliert. Was 180° kreuzt, wird dort geteilt. Ein Ring um die Erde umschließt den näheren Pol, und eine Kante von −180° bis 180° folgt ihrem Breitenkreis.</translation>
</message>
<message>
  <source>A line of 132 315 m gets 13 new vertices at a spacing of 10 km.</source>
  <translation>Eine Linie von 132 315 m erhält bei 10 km Abstand 13 neue Stützpunkte.</translation>
</message>
<message>
  <source>Choose the {INPUT}. Type the longest step between two vertices as {SPACING}.</source>
  <translation>Wählen Sie {INPUT}. Geben Sie bei {SPACING} den längsten Schritt zwischen zwei Stützpunkten ein.</translation>
</message>
<message>
  <source>Curves are converted to straight segments first.</source>
  <translation>Kurven werden zuerst segmentiert.</translation>
</message>
<message>
  <source>Lines or polygons</source>
  <translation>Linien oder Polygone</translation>
</message>
<message>
  <source>The same features, as multi-part geometries.</source>
  <translation>Dieselben Objekte, als mehrteilige Geometrien.</translation>
</message>
<message>
  <source>Densified</source>
  <translation>Verdichtet</translation>
</message>
<message>
  <source>Geodesics by azimuth and distance</source>
  <translation>Geodätische Linien aus Azimut und Entfernung</translation>
</message>
<message>
  <source>direct problem,azimuth,bearing,distance,geodesic,project point,meridian arc,rhumb line,loxodrome,nautical mile</source>
  <translation>erste Hauptaufgabe,Azimut,Peilung,Entfernung,geodätische Linie,polares Anhängen,Meridianbogen,Loxodrome,Kursgleiche,direct problem,azimuth,bearing,distance,geodesic,project point,meridian arc,rhumb line,loxodrome,Seemeile,nautical mile</translation>
</message>
<message>
  <source>Follows the geodesic from each point, in an azimuth and for a distance.
A negative distance goes backwards, and a long one round the globe. On a pole the azimuth counts from the meridian of the point's longitude.
A rhumb line ends on a pole, and one that would go farther is rejected. Its clairaut and vertex_lat are null.</source>
  <translation>Folgt von jedem Punkt aus der geodätischen Linie, in einem Azimut und über eine Entfernung.
Eine negative Entfernung führt rückwärts, eine große um die Erde herum. Auf einem Pol zählt das Azimut vom Meridian der Länge des Punkts.
Eine Loxodrome endet am Pol; eine, die weiter führen würde, wird zurückgewiesen. Bei Loxodromen sind clairaut und vertex_lat NULL.</translation>
</message>
<message>
  <source>On Bessel's ellipsoid, 132 315.3752 m in azimuth 32°25′21.5109″ lead from 49°30′ N, 0° to 50°30′ N, 1° E.</source>
  <translation>Auf dem Bessel-Ellipsoid führen 132 315,3752 m im Azimut 32°25′21,5109″ von 49°30′ Nord, 0° nach 50°30′ Nord, 1° Ost.</translation>
</message>
<message>
  <source>Choose the {INPUT} to start from. Type {AZIMUTH} and {DISTANCE}, or take each from a field. To get the ends as points, give {POINTS} a destination.</source>
  <translation>Wählen Sie bei {INPUT} die Anfangspunkte. Füllen Sie {AZIMUTH} und {DISTANCE} aus, oder nehmen Sie die Werte aus Feldern. Um die Enden als Punkte zu erhalten, geben Sie {POINTS} ein Ziel.</translation>
</message>
<message>
  <source>Clockwise from north.</source>
  <translation>Von Norden im Uhrzeigersinn.</translation>
</message>
<message>
  <source>In metres along the geodesic; it may be negative.</source>
  <translation>In Metern längs der geodätischen Linie; darf negativ sein.</translation>
</message>
<message>
  <source>A line for each point.</source>
  <translation>Eine Linie je Punkt.</translation>
</message>
<message>
  <source>The end of each line.</source>
  <translation>Das Ende jeder Linie.</translation>
</message>
<message>
  <source>End points</source>
  <translation>Endpunkte</translation>
</message>
<message>
  <source>Latitude of the end</source>
  <translation>Breite des Endpunkts</translation>
</message>
<message>
  <source>Longitude of the end, from Greenwich</source>
  <translation>Länge des Endpunkts, von Greenwich</translation>
</message>
<message>
  <source>Highest latitude of the whole geodesic</source>
  <translation>Scheitelbreite der ganzen geodätischen Linie</translation>
</message>
<message>
  <source>From a pole, a rhumb line can only follow a meridian.</source>
  <translation>Von einem Pol aus kann eine Loxodrome nur einem Meridian folgen.</translation>
</message>
<message>
  <source>The rhumb line ends on a pole after {distance:.4f} m.</source>
  <translation>Die Loxodrome endet nach {distance:.4f} m an einem Pol.</translation>
</message>
<message>
  <source>Intersections of geodesics</source>
  <translation>Schnittpunkte geodätischer Linien</translation>
</message>
<message>
  <source>intersection,crossing,line intersections,great circle,chainage,cable,route,border</source>
  <translation>Schnittpunkt,Kreuzung,Linienschnittpunkte,Geradenschnitt,Großkreis,Stationierung,Kabel,Trasse,Grenze,intersection,crossing,line intersections,great circle,chainage,cable,route,border</translation>
</message>
<message>
  <source>Finds the points at which lines or the boundaries of polygons meet, with the chainage along both and the angle between them.
Each edge is taken as a geodesic. A shared end, or a vertex within 1 µm of the other line, gives one point. Lines that overlap give a point at each end of the stretch that they share.</source>
  <translation>Findet die Punkte, in denen sich Linien oder Ränder von Polygonen treffen, mit der Stationierung auf beiden und dem Schnittwinkel.
Jede Kante gilt als geodätische Linie. Ein gemeinsames Ende oder ein Stützpunkt, der höchstens 1 µm neben der anderen Linie liegt, ergibt einen Punkt. Linien, die sich überlappen, ergeben je einen Punkt an den Enden des gemeinsamen Stücks.</translation>
</message>
<message>
  <source>On WGS 84, the geodesic from 10° S, 170° E to 10° N, 170° W crosses the equator at 180°, after 1 565 109.099 m, at an angle of 45.25°.</source>
  <translation>Auf WGS 84 kreuzt die geodätische Linie von 10° S, 170° O nach 10° N, 170° W den Äquator bei 180°, nach 1 565 109,099 m und unter einem Winkel von 45,25°.</translation>
</message>
<message>
  <source>Choose one layer as {INPUT}, and the other as {INTERSECT}. To find the crossings within one layer, leave the second empty.</source>
  <translation>Wählen Sie einen Layer bei {INPUT} und den anderen bei {INTERSECT}. Für die Kreuzungen innerhalb eines Layers lassen Sie den zweiten leer.</translation>
</message>
<message>
  <source>These are the lines a. Curves are converted to straight segments first.</source>
  <translation>Dies sind die Linien a. Kurven werden zuerst segmentiert.</translation>
</message>
<message>
  <source>These are the lines b. Without it, the input's features are intersected with each other, each pair once, and each with itself.</source>
  <translation>Dies sind die Linien b. Ohne Angabe werden die Objekte der Eingabe miteinander geschnitten, jedes Paar einmal, und jedes mit sich selbst.</translation>
</message>
<message>
  <source>Intersect with</source>
  <translation>Schneiden mit</translation>
</message>
<message>
  <source>The fields of b have the prefix to_. Z and M are those of a. On a vertex, the azimuth is that of the edge which begins there.</source>
  <translation>Die Felder von b haben das Präfix to_. Z und M stammen von a. Auf einem Stützpunkt gilt das Azimut der Kante, die dort beginnt.</translation>
</message>
<message>
  <source>Intersections</source>
  <translation>Schnittpunkte</translation>
</message>
<message>
  <source>Distance from the start of line a</source>
  <translation>Stationierung auf der Linie a</translation>
</message>
<message>
  <source>Distance from the start of line b</source>
  <translation>Stationierung auf der Linie b</translation>
</message>
<message>
  <source>Angle between their directions, from 0 to 180</source>
  <translation>Winkel zwischen ihren Richtungen, von 0 bis 180</translation>
</message>
<message>
  <source>Azimuth of line a</source>
  <translation>Azimut der Linie a</translation>
</message>
<message>
  <source>Azimuth of line b</source>
  <translation>Azimut der Linie b</translation>
</message>
<message>
  <source>How they meet: crossing, touch or overlap</source>
  <translation>Art des Punkts: crossing (Kreuzung), touch (Berührung) oder overlap (Überlappung)</translation>
</message>
<message>
  <source>Points at which lines meet: {count}.</source>
  <translation>Punkte, in denen sich Linien treffen: {count}.</translation>
</message>
<message>
  <source>Crossings at less than {angle}°: {count}. These lines nearly overlap, so the last digits of their coordinates decide where they cross.</source>
  <translation>Kreuzungen unter weniger als {angle}°: {count}. Diese Linien überlappen sich fast; daher entscheiden die letzten Stellen ihrer Koordinaten, wo sie sich kreuzen.</translation>
</message>
<message>
  <source>Both inputs are the same layer, so each crossing comes twice, and each line overlaps itself. Leave {parameter} empty to get each crossing once.</source>
  <translation>Beide Eingaben sind derselbe Layer; daher erscheint jede Kreuzung zweimal, und jede Linie überlappt sich selbst. Lassen Sie {parameter} leer, um jede Kreuzung einmal zu erhalten.</translation>
</message>
<message>
  <source>This would give about {count:,.0f} points; the limit is {limit:,}. Select fewer features.</source>
  <translation>Das ergäbe etwa {count:,.0f} Punkte; die Grenze liegt bei {limit:,}. Wählen Sie weniger Objekte.</translation>
</message>
<message>
  <source>Geodesics between features</source>
  <translation>Geodätische Linien zwischen Objekten</translation>
</message>
<message>
  <source>geodesic,great circle,distance,azimuth,nearest,hub,shortest line,inverse problem</source>
  <translation>geodätische Linie,Großkreis,Orthodrome,Entfernung,Azimut,nächster Nachbar,kürzeste Linie,zweite Hauptaufgabe,geodesic,great circle,distance,azimuth,nearest,hub,shortest line,inverse problem</translation>
</message>
<message>
  <source>Draws the shortest geodesics between features, with distances and azimuths.
Nearest means nearest on the ellipsoid. Features that touch, cross or contain one another are at distance 0, with null azimuths. Between antipodes one of the equally short geodesics is drawn.</source>
  <translation>Zeichnet die kürzesten geodätischen Linien zwischen Objekten, mit Entfernungen und Azimuten.
Die Nähe wird auf dem Ellipsoid gemessen. Objekte, die einander berühren, kreuzen oder enthalten, haben die Entfernung 0 und keine Azimute. Zwischen Antipoden wird eine der gleich kurzen Linien gezeichnet.</translation>
</message>
<message>
  <source>On Bessel's ellipsoid, 49°30′ N, 0° and 50°30′ N, 1° E are 132 315.3752 m apart, in azimuth 32°25′21.5109″.</source>
  <translation>Auf dem Bessel-Ellipsoid liegen 49°30′ Nord, 0° und 50°30′ Nord, 1° Ost 132 315,3752 m auseinander, im Azimut 32°25′21,5109″.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and a {TARGET} if the lines end in another layer. Then choose {MODE}. For matching fields, choose the two keys. For the nearest features, type the {NEIGHBORS}. For a sequence, you may choose {ORDER_FIELD}.</source>
  <translation>Wählen Sie {INPUT}, und {TARGET}, wenn die Linien in einem anderen Layer enden. Wählen Sie dann {MODE}. Zu gleichen Feldwerten gehören die beiden Schlüssel, zu den nächsten Objekten {NEIGHBORS}, zu einer Folge {ORDER_FIELD}.</translation>
</message>
<message>
  <source>Points, lines or polygons. Each edge is taken as a geodesic.</source>
  <translation>Punkte, Linien oder Polygone. Jede Kante gilt als geodätische Linie.</translation>
</message>
<message>
  <source>From layer</source>
  <translation>Ausgangslayer</translation>
</message>
<message>
  <source>Without it, the input's features are joined to each other.</source>
  <translation>Ohne ihn werden die Objekte der Eingabe untereinander verbunden.</translation>
</message>
<message>
  <source>To layer</source>
  <translation>Ziellayer</translation>
</message>
<message>
  <source>Which features to join</source>
  <translation>Welche Objekte verbunden werden</translation>
</message>
<message>
  <source>Within one layer, all pairs are joined once each, and no feature with itself.</source>
  <translation>Innerhalb eines Layers wird jedes Paar einmal verbunden und kein Objekt mit sich selbst.</translation>
</message>
<message>
  <source>All pairs</source>
  <translation>Alle Paare</translation>
</message>
<message>
  <source>Matching fields</source>
  <translation>Übereinstimmende Felder</translation>
</message>
<message>
  <source>Nearest</source>
  <translation>Die nächsten</translation>
</message>
<message>
  <source>In sequence</source>
  <translation>Der Reihe nach</translation>
</message>
<message>
  <source>For matching fields. A feature whose key matches no other is rejected.</source>
  <translation>Für übereinstimmende Felder. Ein Objekt, dessen Schlüssel zu keinem anderen passt, wird zurückgewiesen.</translation>
</message>
<message>
  <source>Key in the from layer</source>
  <translation>Schlüssel im Ausgangslayer</translation>
</message>
<message>
  <source>Key in the to layer</source>
  <translation>Schlüssel im Ziellayer</translation>
</message>
<message>
  <source>How many of the nearest features to join.</source>
  <translation>Wie viele der nächsten Objekte verbunden werden.</translation>
</message>
<message>
  <source>Number of neighbours</source>
  <translation>Anzahl der Nachbarn</translation>
</message>
<message>
  <source>For a sequence: numbers, dates and times (also as text), or names, P2 before P10. Without it: the order of the features.</source>
  <translation>Für eine Folge: Zahlen, Datums- und Zeitangaben (auch als Text) oder Namen, P2 vor P10. Ohne Angabe: die Reihenfolge der Objekte.</translation>
</message>
<message>
  <source>Order by</source>
  <translation>Ordnen nach</translation>
</message>
<message>
  <source>For a sequence. Each group is a sequence of its own.</source>
  <translation>Für eine Folge. Jede Gruppe ist eine eigene Folge.</translation>
</message>
<message>
  <source>Group by</source>
  <translation>Gruppieren nach</translation>
</message>
<message>
  <source>Longer lines are left out. 0 sets no limit.</source>
  <translation>Längere Linien entfallen. 0 setzt keine Grenze.</translation>
</message>
<message>
  <source>Maximum distance</source>
  <translation>Größte Entfernung</translation>
</message>
<message>
  <source>Where the lines meet features that are not single points.</source>
  <translation>Wo die Linien an Objekten ansetzen, die keine einzelnen Punkte sind.</translation>
</message>
<message>
  <source>Anchor</source>
  <translation>Ansatzpunkt</translation>
</message>
<message>
  <source>Closest points</source>
  <translation>Nächstgelegene Punkte</translation>
</message>
<message>
  <source>Centroids</source>
  <translation>Schwerpunkte</translation>
</message>
<message>
  <source>Without it: that of the input. The fields stay on the input's datum.</source>
  <translation>Ohne Angabe: das der Eingabe. Die Felder bleiben im Datum der Eingabe.</translation>
</message>
<message>
  <source>Output CRS</source>
  <translation>Ausgabe-KBS</translation>
</message>
<message>
  <source>The target's fields have the prefix to_. The rank is filled only when the nearest features are joined.</source>
  <translation>Die Felder des Ziels tragen das Präfix to_. Einen Rang gibt es nur bei den nächsten.</translation>
</message>
<message>
  <source>Rank by distance, from 1</source>
  <translation>Rang nach Entfernung, ab 1</translation>
</message>
<message>
  <source>{layer} has no features.</source>
  <translation>{layer} hat keine Objekte.</translation>
</message>
<message>
  <source>{parameter} has no effect, because a sequence joins the input's own features.</source>
  <translation>{parameter} ist ohne Wirkung, weil eine Folge die Objekte der Eingabe selbst verbindet.</translation>
</message>
<message>
  <source>Chainage and offset of points</source>
  <translation>Stationierung und Querabstand von Punkten</translation>
</message>
<message>
  <source>chainage,station,offset,locate,linear referencing,cross track,KP,nearest line</source>
  <translation>Stationierung,Kilometrierung,Station,Querabstand,Lotfußpunkt,Achse,lineare Referenzierung,nächste Linie,chainage,station,offset,locate,linear referencing,cross track,KP,nearest line</translation>
</message>
<message>
  <source>Gives each point its chainage along the nearest line, and its offset from that line, measured on the ellipsoid.
Each edge is taken as a geodesic. The offset is positive to the right. Where no perpendicular meets the line, the foot is a corner or an end of the line, and the offset is the distance from there.</source>
  <translation>Gibt jedem Punkt seine Stationierung auf der nächsten Linie und seinen Querabstand von ihr, gemessen auf dem Ellipsoid.
Jede Kante gilt als geodätische Linie. Der Querabstand ist nach rechts positiv. Wo kein Lot die Linie trifft, ist der Fußpunkt ein Knick oder ein Ende der Linie, und der Querabstand ist die Entfernung von dort.</translation>
</message>
<message>
  <source>On WGS 84, along the equator from 0° to 10° E, the point 1° N, 3° E has the chainage 333 958.472 m and the offset −110 574.389 m.</source>
  <translation>Auf WGS 84 hat der Punkt 1° N, 3° O entlang des Äquators von 0° bis 10° O die Stationierung 333 958,472 m und den Querabstand −110 574,389 m.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and the {LINES} along which to measure. The chainage starts at the first vertex of each line. To see where the points meet the lines, give {FEET} a destination.</source>
  <translation>Wählen Sie {INPUT}, und {LINES}, an denen entlang gemessen wird. Die Stationierung beginnt am ersten Stützpunkt jeder Linie. Um zu sehen, wo die Punkte auf die Linien treffen, geben Sie {FEET} ein Ziel.</translation>
</message>
<message>
  <source>Each point of a multipoint is located by itself.</source>
  <translation>Jeder Punkt eines Multipunkts wird für sich stationiert.</translation>
</message>
<message>
  <source>Lines, or polygons for their boundaries. The chainage continues from one part or ring to the next. Of lines that are equally near, the first is taken.</source>
  <translation>Linien oder die Ränder von Polygonen. Die Stationierung läuft von einem Teil oder Ring zum nächsten weiter. Von gleich nahen Linien gilt die erste.</translation>
</message>
<message>
  <source>A point that is farther from all lines gets empty fields. 0 sets no limit.</source>
  <translation>Ein Punkt, der von allen Linien weiter entfernt ist, erhält leere Felder. 0 setzt keine Grenze.</translation>
</message>
<message>
  <source>The line's fields have the prefix to_.</source>
  <translation>Die Felder der Linie haben das Präfix to_.</translation>
</message>
<message>
  <source>Located points</source>
  <translation>Stationierte Punkte</translation>
</message>
<message>
  <source>The nearest point of the line, with the line's Z and M.</source>
  <translation>Der nächste Punkt der Linie, mit Z und M der Linie.</translation>
</message>
<message>
  <source>Foot points</source>
  <translation>Fußpunkte</translation>
</message>
<message>
  <source>Distance from the start of the line</source>
  <translation>Stationierung ab Linienanfang</translation>
</message>
<message>
  <source>Distance from the line, positive to the right</source>
  <translation>Querabstand von der Linie, nach rechts positiv</translation>
</message>
<message>
  <source>Azimuth of the line</source>
  <translation>Azimut der Linie</translation>
</message>
<message>
  <source>Kind of foot point: perpendicular, corner, start or end</source>
  <translation>Art des Fußpunkts: perpendicular (Lot), corner (Knick), start (Anfang) oder end (Ende)</translation>
</message>
<message>
  <source>Points with no line within the maximum distance: {count}.</source>
  <translation>Punkte ohne Linie innerhalb der größten Entfernung: {count}.</translation>
</message>
<message>
  <source>Points before the start or beyond the end of their line: {count}. Their offset is the distance from that end, and the field “foot” marks them.</source>
  <translation>Punkte vor dem Anfang oder hinter dem Ende ihrer Linie: {count}. Ihr Querabstand ist die Entfernung von diesem Ende; das Feld „foot“ kennzeichnet sie.</translation>
</message>
<message>
  <source>Points whose line follows a parallel across the whole world map: {count}. Short geodesics replace the parallel, so a chainage can be wrong by a few centimetres for each kilometre of offset.</source>
  <translation>Punkte, deren Linie einem Breitenkreis quer über die Weltkarte folgt: {count}. Kurze geodätische Linien vertreten den Breitenkreis; daher kann eine Stationierung um einige Zentimeter je Kilometer Querabstand falsch sein.</translation>
</message>
<message>
  <source>Geodesic parallels</source>
  <translation>Geodätische Parallelen</translation>
</message>
<message>
  <source>parallel,offset,corridor,geodesic,limit,nautical mile</source>
  <translation>Parallele,Versatz,Korridor,geodätisch,Grenze,parallel,offset,corridor,geodesic,limit,Seemeile,nautical mile</translation>
</message>
<message>
  <source>Offsets lines at right angles by a geodesic distance.
Outer corners are rounded, and inner ones have no loops. Where a line comes back within twice the distance, its parallel has a gap.</source>
  <translation>Versetzt Linien rechtwinklig um einen geodätischen Abstand.
Außenecken werden gerundet, Innenecken haben keine Schleifen. Wo sich eine Linie auf weniger als den doppelten Abstand selbst nähert, hat ihre Parallele eine Lücke.</translation>
</message>
<message>
  <source>The parallel 110 574.389 m north of the equator of WGS 84 is the latitude 1°.</source>
  <translation>Die Parallele 110 574,389 m nördlich des Äquators von WGS 84 ist der Breitenkreis 1°.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and type the {DISTANCE}, such as 500 m or 12 NM. Choose the {SIDE} as seen along the line.</source>
  <translation>Wählen Sie {INPUT}, und füllen Sie {DISTANCE} aus, etwa mit 500 m oder 12 NM. Wählen Sie {SIDE} in Richtung der Linie gesehen.</translation>
</message>
<message>
  <source>In metres: more than zero, and on the Earth up to about 8 900 km.</source>
  <translation>In Metern: größer als null, auf der Erde bis etwa 8 900 km.</translation>
</message>
<message>
  <source>As seen in the direction of the line.</source>
  <translation>In Richtung der Linie gesehen.</translation>
</message>
<message>
  <source>Side</source>
  <translation>Seite</translation>
</message>
<message>
  <source>Left</source>
  <translation>Links</translation>
</message>
<message>
  <source>Right</source>
  <translation>Rechts</translation>
</message>
<message>
  <source>Both</source>
  <translation>Beide</translation>
</message>
<message>
  <source>A feature for each line and side. A small ring has no inner parallel.</source>
  <translation>Ein Objekt für jede Linie und Seite. Ein kleiner Ring hat keine innere Parallele.</translation>
</message>
<message>
  <source>Parallels</source>
  <translation>Parallelen</translation>
</message>
<message>
  <source>Side: left or right</source>
  <translation>Seite: left (links) oder right (rechts)</translation>
</message>
<message>
  <source>Distance from the line</source>
  <translation>Abstand von der Linie</translation>
</message>
<message>
  <source>The distance must be more than 0 and at most {limit:,.0f} m.</source>
  <translation>Der Abstand muss größer als 0 sein und darf höchstens {limit:.0f} m betragen.</translation>
</message>
<message>
  <source>On one side, there is no room for a parallel at this distance.</source>
  <translation>Auf einer Seite ist kein Ort so weit von der ganzen Linie entfernt.</translation>
</message>
<message>
  <source>Some lines have a parallel on one side only. On the other, as inside a small ring, there is no room for one at this distance.</source>
  <translation>Manche Linien haben nur auf einer Seite eine Parallele. Auf der anderen, etwa im Innern eines kleinen Rings, ist kein Ort so weit von der ganzen Linie entfernt.</translation>
</message>
<message>
  <source>Points along geodesics</source>
  <translation>Punkte längs geodätischer Linien</translation>
</message>
<message>
  <source>chainage,station,kilometre post,KP,interval,points along line,cable,pipeline,nautical mile</source>
  <translation>Stationierung,Kilometrierung,Station,Kilometerpunkt,KP,Intervall,Punkte entlang einer Linie,Trasse,Kabel,Pipeline,Leitung,chainage,station,kilometre post,interval,points along line,cable,pipeline,Seemeile,nautical mile</translation>
</message>
<message>
  <source>Sets points at equal distances along lines or the boundaries of polygons, measured on the ellipsoid.
Each edge is taken as a geodesic, and Z and M are interpolated. The chainage continues from one part or ring to the next. The end of a line gets a point only if one falls on it. Where a polygon is only cut open for the map, as at 180° or towards a pole, it gets no points.</source>
  <translation>Setzt Punkte in gleichen, auf dem Ellipsoid gemessenen Abständen längs Linien oder Polygonrändern.
Jede Kante gilt als geodätische Linie, Z und M werden interpoliert. Die Stationierung läuft von einem Teil oder Ring zum nächsten weiter. Das Ende einer Linie erhält nur dann einen Punkt, wenn einer darauf fällt. Wo ein Polygon nur für die Karte aufgeschnitten ist, etwa bei 180° oder zum Pol hin, erhält es keine Punkte.</translation>
</message>
<message>
  <source>A line of 132 315 m gets 14 points at 10 km, with chainages from 0 to 130 000 m.</source>
  <translation>Eine Linie von 132 315 m erhält bei 10 km Abstand 14 Punkte, mit der Stationierung 0 bis 130 000 m.</translation>
</message>
<message>
  <source>Choose the {INPUT}. Type the step from one point to the next as {DISTANCE}, such as 100 m or 1 NM.</source>
  <translation>Wählen Sie {INPUT}. Geben Sie bei {DISTANCE} den Schritt von Punkt zu Punkt ein, etwa 100 m oder 1 NM.</translation>
</message>
<message>
  <source>In metres on the ellipsoid, from one point to the next.</source>
  <translation>In Metern auf dem Ellipsoid, von einem Punkt zum nächsten.</translation>
</message>
<message>
  <source>The chainage of the first point, in metres from the start of the line.</source>
  <translation>Die Stationierung des ersten Punkts, in Metern vom Anfang der Linie.</translation>
</message>
<message>
  <source>Start offset</source>
  <translation>Anfangsversatz</translation>
</message>
<message>
  <source>On a vertex, the azimuth is that of the edge which begins there.</source>
  <translation>Auf einem Stützpunkt gilt das Azimut der Kante, die dort beginnt.</translation>
</message>
<message>
  <source>Chainage points</source>
  <translation>Stationierungspunkte</translation>
</message>
<message>
  <source>The distance between points must be more than 0.</source>
  <translation>Der Punktabstand muss größer als 0 sein.</translation>
</message>
<message>
  <source>It has no length.</source>
  <translation>Das Objekt hat keine Länge.</translation>
</message>
<message>
  <source>It is shorter than the start offset.</source>
  <translation>Das Objekt ist kürzer als der Anfangsversatz.</translation>
</message>
<message>
  <source>This would give about {count:,.0f} points; the limit is {limit:,}. Choose a larger distance; it is in metres.</source>
  <translation>Das ergäbe etwa {count:.0f} Punkte; die Grenze liegt bei {limit}. Wählen Sie eine größere Entfernung; sie zählt in Metern.</translation>
</message>
<message>
  <source>Geodesics from a table</source>
  <translation>Geodätische Linien aus einer Tabelle</translation>
</message>
<message>
  <source>origin,destination,OD,route,flight,flow,xy to line,geodesic,great circle,rhumb line,loxodrome,distance,csv</source>
  <translation>Start,Ziel,Quelle-Ziel,Route,Flug,Verflechtung,XY zu Linie,geodätische Linie,Großkreis,Orthodrome,Loxodrome,Kursgleiche,Entfernung,csv,origin,destination,OD,route,flight,flow,xy to line,geodesic,great circle,rhumb line,loxodrome,distance</translation>
</message>
<message>
  <source>Draws a geodesic or a rhumb line for each row of a table, with its distance and azimuths.
A row has four coordinates, or two names that are looked up among places. Ends that coincide are at distance 0, with null azimuths. A rhumb line takes the shorter way round the globe, and to a pole the meridian.</source>
  <translation>Zeichnet für jede Zeile einer Tabelle eine geodätische Linie oder eine Loxodrome, mit Entfernung und Azimuten.
Eine Zeile enthält vier Koordinaten oder zwei Namen, die unter den Orten nachgeschlagen werden. Fallen die Enden zusammen, ist die Entfernung 0, und die Azimute sind NULL. Eine Loxodrome nimmt den kürzeren Weg um die Erde, zu einem Pol den Meridian.</translation>
</message>
<message>
  <source>From 40.6° N, 73.8° W to 51.6° N, 0.5° W on WGS 84, the geodesic is 5 551 759 m long and the rhumb line 5 771 083 m.</source>
  <translation>Von 40,6° Nord, 73,8° West nach 51,6° Nord, 0,5° West ist auf WGS 84 die geodätische Linie 5 551 759 m lang und die Loxodrome 5 771 083 m.</translation>
</message>
<message>
  <source>Choose the {INPUT}. If it has coordinates, check the four fields and the {INPUT_CRS}. If it has names, choose the layer of {PLACES}, and check {FROM_FIELD}, {TO_FIELD} and {NAME_FIELD}.</source>
  <translation>Wählen Sie {INPUT}. Enthält die Tabelle Koordinaten, prüfen Sie die vier Felder und {INPUT_CRS}. Enthält sie Namen, wählen Sie den Layer {PLACES}, und prüfen Sie {FROM_FIELD}, {TO_FIELD} und {NAME_FIELD}.</translation>
</message>
<message>
  <source>Any table or layer. Its geometry is not used.</source>
  <translation>Eine beliebige Tabelle oder ein Layer. Die Geometrie wird nicht verwendet.</translation>
</message>
<message>
  <source>Table of routes</source>
  <translation>Tabelle der Routen</translation>
</message>
<message>
  <source>Without it: that of the coordinates or places. The fields stay on their datum.</source>
  <translation>Ohne Angabe: das der Koordinaten oder Orte. Die Felder bleiben in deren Datum.</translation>
</message>
<message>
  <source>A line for each row. A rhumb line has no Clairaut's constant.</source>
  <translation>Eine Linie je Zeile. Eine Loxodrome hat keine Clairautsche Konstante.</translation>
</message>
<message>
  <source>Routes</source>
  <translation>Routen</translation>
</message>
<message>
  <source>Distance along the line</source>
  <translation>Entfernung längs der Linie</translation>
</message>
<message>
  <source>{x} and {y} look swapped. X is the longitude or easting, Y the latitude or northing.</source>
  <translation>{x} und {y} scheinen vertauscht. X ist hier die Länge oder der Rechtswert, Y die Breite oder der Hochwert.</translation>
</message>
<message>
  <source>Most points lie far outside the area of the CRS {crs}. Check INPUT_CRS.</source>
  <translation>Die meisten Punkte liegen weit außerhalb des Gebiets des KBS {crs}. Prüfen Sie INPUT_CRS.</translation>
</message>
<message>
  <source>The point ({x:.10g}, {y:.10g}) lies beyond the range of the CRS {crs}.</source>
  <translation>Der Punkt ({x:.10g}, {y:.10g}) liegt außerhalb der Reichweite des KBS {crs}.</translation>
</message>
<message>
  <source>Is INPUT_CRS that of the coordinates?</source>
  <translation>Ist INPUT_CRS das KBS der Koordinaten?</translation>
</message>
<message>
  <source>The geodesic is the shortest line. The rhumb line (loxodrome) keeps its azimuth, and is straight on Mercator's map.</source>
  <translation>Die geodätische Linie ist die kürzeste. Die Loxodrome (Kursgleiche) behält ihr Azimut und ist in der Mercatorkarte gerade.</translation>
</message>
<message>
  <source>Kind of line</source>
  <translation>Art der Linie</translation>
</message>
<message>
  <source>Geodesic</source>
  <translation>Geodätische Linie</translation>
</message>
<message>
  <source>Rhumb line</source>
  <translation>Loxodrome</translation>
</message>
<message>
  <source>{field} is sorted as text, P2 before P10.</source>
  <translation>{field} wird als Text sortiert, P2 vor P10.</translation>
</message>
<message>
  <source>{field} is sorted by time.</source>
  <translation>{field} wird nach der Zeit sortiert.</translation>
</message>
<message>
  <source>{field}: {text} cannot be read as a date or time like the others.</source>
  <translation>{field}: {text} lässt sich nicht wie die übrigen Werte als Datum oder Uhrzeit lesen.</translation>
</message>
<message>
  <source>Features that have no line within the maximum distance: {count}.</source>
  <translation>Objekte ohne Linie innerhalb der größten Entfernung: {count}.</translation>
</message>
<message>
  <source>There is only one feature, and none to join it to.</source>
  <translation>Es gibt nur ein Objekt und keines, mit dem es sich verbinden ließe.</translation>
</message>
<message>
  <source>Lines longer than the maximum distance are left out.</source>
  <translation>Linien über der größten Entfernung entfallen.</translation>
</message>
<message>
  <source>No target has the key {key}.</source>
  <translation>Kein Ziel hat den Schlüssel {key}.</translation>
</message>
<message>
  <source>The key {key} matches several keys. Write it exactly like one of them.</source>
  <translation>Der Schlüssel {key} passt zu mehreren Schlüsseln. Schreiben Sie ihn genau wie einen davon.</translation>
</message>
<message>
  <source>No other feature has the key {key}, and none is joined to itself.</source>
  <translation>Kein anderes Objekt hat den Schlüssel {key}, und keines wird mit sich selbst verbunden.</translation>
</message>
<message>
  <source>It is alone in its sequence.</source>
  <translation>Das Objekt ist in seiner Folge allein.</translation>
</message>
<message>
  <source>{parameter} has no effect, because {mode} is {chosen}. To use it, choose {needed}.</source>
  <translation>{parameter} ist ohne Wirkung, weil {mode} auf {chosen} steht. Um es zu verwenden, wählen Sie {needed}.</translation>
</message>
<message>
  <source>A number, or an angle as text, such as 13°22′E.</source>
  <translation>Eine Zahl oder ein Winkel als Text, etwa 13°22′E.</translation>
</message>
<message>
  <source>Start: longitude or easting</source>
  <translation>Anfang: Länge oder Rechtswert</translation>
</message>
<message>
  <source>Start: latitude or northing</source>
  <translation>Anfang: Breite oder Hochwert</translation>
</message>
<message>
  <source>End: longitude or easting</source>
  <translation>Ende: Länge oder Rechtswert</translation>
</message>
<message>
  <source>End: latitude or northing</source>
  <translation>Ende: Breite oder Hochwert</translation>
</message>
<message>
  <source>CRS of the coordinates</source>
  <translation>KBS der Koordinaten</translation>
</message>
<message>
  <source>Without it: WGS 84.</source>
  <translation>Ohne Angabe: WGS 84.</translation>
</message>
<message>
  <source>In place of coordinates: points, a table of points, or lines and polygons. For lines and polygons, the centroid is used.</source>
  <translation>Anstelle von Koordinaten: Punkte, eine Tabelle von Punkten oder Linien und Polygone, bei denen der Schwerpunkt gilt.</translation>
</message>
<message>
  <source>Places</source>
  <translation>Orte</translation>
</message>
<message>
  <source>The name of a place, in any letter case.</source>
  <translation>Der Name eines Orts, in beliebiger Groß- und Kleinschreibung.</translation>
</message>
<message>
  <source>Start: place</source>
  <translation>Anfang: Ort</translation>
</message>
<message>
  <source>End: place</source>
  <translation>Ende: Ort</translation>
</message>
<message>
  <source>The name that the table of routes uses for each place.</source>
  <translation>Der Name, unter dem ein Ort in der Tabelle der Routen vorkommt.</translation>
</message>
<message>
  <source>Name of a place</source>
  <translation>Ortsname</translation>
</message>
<message>
  <source>Only for places in a table without geometry.</source>
  <translation>Nur für Orte in einer Tabelle ohne Geometrie.</translation>
</message>
<message>
  <source>Place: longitude or easting</source>
  <translation>Ort: Länge oder Rechtswert</translation>
</message>
<message>
  <source>Place: latitude or northing</source>
  <translation>Ort: Breite oder Hochwert</translation>
</message>
<message>
  <source>The ends are looked up in PLACES.</source>
  <translation>Die Enden werden in PLACES nachgeschlagen.</translation>
</message>
<message>
  <source>To look up the names of places, {places} is needed. Or choose the four fields of coordinates.</source>
  <translation>Zum Nachschlagen von Ortsnamen wird {places} benötigt. Oder wählen Sie die vier Koordinatenfelder.</translation>
</message>
<message>
  <source>Without PLACES, the ends are given by their coordinates.</source>
  <translation>Ohne PLACES sind die Enden durch ihre Koordinaten gegeben.</translation>
</message>
<message>
  <source>No place has the name {name} in the column {column}.</source>
  <translation>Kein Ort hat in der Spalte {column} den Namen {name}.</translation>
</message>
<message>
  <source>Several places have the name {name}.</source>
  <translation>Mehrere Orte heißen {name}.</translation>
</message>
<message>
  <source>The place {name} has no usable position.</source>
  <translation>Der Ort {name} hat keine brauchbare Lage.</translation>
</message>
<message>
  <source>The places have their own geometry and CRS.</source>
  <translation>Die Orte haben eine eigene Geometrie und ein eigenes KBS.</translation>
</message>
<message>
  <source>The table is empty, or has no fields.</source>
  <translation>Die Tabelle ist leer oder hat keine Felder.</translation>
</message>
<message>
  <source>Choose one of the fields {fields}.</source>
  <translation>Wählen Sie eines der Felder {fields}.</translation>
</message>
<message>
  <source>{parameter} has no effect. {because}</source>
  <translation>{parameter} ist ohne Wirkung. {because}</translation>
</message>
<message>
  <source>Normal sections and the geodesic</source>
  <translation>Normalschnitte und geodätische Linie</translation>
</message>
<message>
  <source>normal section,vertical section,geodesic,skew normal,chord,depression,teaching</source>
  <translation>Normalschnitt,Vertikalschnitt,geodätische Linie,windschiefe Normalen,Sehne,Tiefenwinkel,Depressionswinkel,Lehre,normal section,vertical section,geodesic,skew normal,chord,depression,teaching</translation>
</message>
<message>
  <source>Draws for each segment the geodesic and the two normal sections, as exact plane cuts of the ellipsoid.
The forward section is the plane of sight from the start, the reverse one that from the end. A correction is added to the observed direction. The chord joins the ends on the ellipsoid, whatever their heights, and dips below the horizon by its depression.</source>
  <translation>Zeichnet für jeden Abschnitt die geodätische Linie und die beiden Normalschnitte, als strenge ebene Schnitte des Ellipsoids.
Der Hinschnitt ist die Zielebene vom Anfang aus, der Gegenschnitt die vom Ende aus. Eine Korrektion wird zur beobachteten Richtung addiert. Die Sehne verbindet die Enden auf dem Ellipsoid, ungeachtet ihrer Höhen, und taucht um ihren Tiefenwinkel unter den Horizont.</translation>
</message>
<message>
  <source>From 49°30′ N, 0° to 50°30′ N, 1° E the sections differ by 0.056″ and lie 9 mm apart. An exaggeration of 1 000 000 shows the geodesic running between them.</source>
  <translation>Von 49°30′ Nord, 0° nach 50°30′ Nord, 1° Ost weichen die Schnitte um 0,056″ voneinander ab und liegen 9 mm auseinander. Ein Vergrößerungsfaktor von 1 000 000 zeigt, wie die geodätische Linie zwischen ihnen verläuft.</translation>
</message>
<message>
  <source>Choose the {INPUT}. The three curves lie too close together to be seen, so try an {EXAGGERATION} of 1000000.</source>
  <translation>Wählen Sie {INPUT}. Die drei Kurven liegen zu dicht beieinander, um sie zu sehen. Versuchen Sie daher bei {EXAGGERATION} den Wert 1000000.</translation>
</message>
<message>
  <source>Z is the height above the ellipsoid: in the CRS's vertical unit, else metres.</source>
  <translation>Z ist die ellipsoidische Höhe: in der Höheneinheit des KBS, sonst in Metern.</translation>
</message>
<message>
  <source>Multiplies the drawn offset from the geodesic. The values in the fields do not change.</source>
  <translation>Vervielfacht den gezeichneten Abstand von der geodätischen Linie. Die Felder bleiben unverfälscht.</translation>
</message>
<message>
  <source>Exaggeration</source>
  <translation>Vergrößerungsfaktor</translation>
</message>
<message>
  <source>Three lines for each segment or side.</source>
  <translation>Drei Linien je Segment oder Seite.</translation>
</message>
<message>
  <source>Normal sections</source>
  <translation>Normalschnitte</translation>
</message>
<message>
  <source>Curve: geodesic, forward or reverse</source>
  <translation>Kurve: geodesic (geodätische Linie), forward (Hinschnitt) oder reverse (Gegenschnitt)</translation>
</message>
<message>
  <source>Length of the curve</source>
  <translation>Länge der Kurve</translation>
</message>
<message>
  <source>Angle between the sections</source>
  <translation>Winkel zwischen den Schnitten</translation>
</message>
<message>
  <source>Distance between the sections at the middle</source>
  <translation>Abstand der Schnitte in der Mitte</translation>
</message>
<message>
  <source>Chord between the ends on the ellipsoid</source>
  <translation>Sehne zwischen den Enden auf dem Ellipsoid</translation>
</message>
<message>
  <source>Depression of the chord at the start</source>
  <translation>Tiefenwinkel der Sehne am Anfang</translation>
</message>
<message>
  <source>Depression of the chord at the end</source>
  <translation>Tiefenwinkel der Sehne am Ende</translation>
</message>
<message>
  <source>The ends of a segment coincide or lie on one normal, so it has no sections.</source>
  <translation>Die Enden eines Abschnitts fallen zusammen oder liegen auf einer Normalen; er hat daher keine Schnitte.</translation>
</message>
<message>
  <source>Adjust a network by least squares</source>
  <translation>Netz nach kleinsten Quadraten ausgleichen</translation>
</message>
<message>
  <source>adjustment,least squares,network,traverse,free station,resection,levelling,leveling,total station,GNSS,GPS,vector,baseline,geoid,error ellipse,outlier,blunder,Baarda,misclosure</source>
  <translation>Ausgleichung,kleinste Quadrate,Netz,Polygonzug,freie Stationierung,Rückwärtsschnitt,Nivellement,Tachymeter,GNSS,GPS,Vektor,Basislinie,Geoid,Fehlerellipse,Ausreißer,grober Fehler,Baarda,Widerspruch,Abschlussfehler,adjustment,least squares,network,traverse,free station,resection,levelling,leveling,total station,vector,baseline,geoid,error ellipse,outlier,blunder,misclosure</translation>
</message>
<message>
  <source>Computes coordinates and their standard deviations from directions, angles, azimuths, zenith angles, distances, levelling and GNSS vectors.
New stations need no approximate coordinates. Those that the observations do not determine are named, and the rest is adjusted. Each observation is tested, and the log names the worst outliers.
A table in the usual columns (from, to, set, direction, zenith, slope, hi, ht and so on) needs no choice of fields.</source>
  <translation>Berechnet Koordinaten und ihre Standardabweichungen aus Richtungen, Winkeln, Azimuten, Zenitwinkeln, Strecken, Nivellements und GNSS-Vektoren.
Neupunkte brauchen keine Näherungskoordinaten. Solche, die die Beobachtungen nicht bestimmen, werden genannt, und der Rest wird ausgeglichen. Jede Beobachtung wird getestet, und das Protokoll nennt die größten Ausreißer.
Eine Tabelle mit den üblichen Spalten (from, to, set, direction, zenith, slope, hi, ht usw.) braucht keine Wahl der Felder.</translation>
</message>
<message>
  <source>In the simulated total-station field book, three known stations give five new ones to a few mm. One distance is 27 mm too long, and is named as the worst outlier.</source>
  <translation>Im simulierten Tachymeterfeldbuch ergeben drei Festpunkte fünf Neupunkte auf wenige mm genau. Eine Strecke ist 27 mm zu lang und wird als größter Ausreißer genannt.</translation>
</message>
<message>
  <source>Choose the known points as {STATIONS}. Then choose at least one of {OBSERVATIONS}, {LEVELLING} and {VECTORS}, and press Run. If the log names a wrong reading, type its number into {EXCLUDE} and run again. The standard deviations of the instrument are among the advanced parameters.</source>
  <translation>Wählen Sie die bekannten Punkte als {STATIONS}. Wählen Sie dann mindestens eines von {OBSERVATIONS}, {LEVELLING} und {VECTORS}, und starten Sie. Nennt das Protokoll eine falsche Messung, tragen Sie ihre Nummer bei {EXCLUDE} ein und starten Sie erneut. Die Standardabweichungen des Instruments stehen bei den fortgeschrittenen Parametern.</translation>
</message>
<message>
  <source>How many times the ellipses are enlarged. Without it: a factor that suits the network.</source>
  <translation>Um welchen Faktor die Ellipsen vergrößert werden. Ohne Angabe: passend zum Netz.</translation>
</message>
<message>
  <source>A point for each station. The standard deviations refer to the north of the stations' CRS.</source>
  <translation>Ein Punkt je Station. Die Standardabweichungen beziehen sich auf die Nordrichtung des KBS der Stationen.</translation>
</message>
<message>
  <source>Adjusted stations</source>
  <translation>Ausgeglichene Stationen</translation>
</message>
<message>
  <source>A line for each observation; the two faces of a pointing count as one.</source>
  <translation>Eine Linie je Beobachtung; die Lagen I und II einer Zielung zählen als eine.</translation>
</message>
<message>
  <source>Residuals of the observations</source>
  <translation>Verbesserungen der Beobachtungen</translation>
</message>
<message>
  <source>95 % ellipses of the stations, and relative ones of the observed sides.</source>
  <translation>95-%-Ellipsen der Stationen und relative Ellipsen der beobachteten Seiten.</translation>
</message>
<message>
  <source>Error ellipses</source>
  <translation>Fehlerellipsen</translation>
</message>
<message>
  <source>A report of the adjustment in one HTML file, to keep with the survey.</source>
  <translation>Ein Bericht über die Ausgleichung in einer HTML-Datei, für die Vermessungsakten.</translation>
</message>
<message>
  <source>Report</source>
  <translation>Bericht</translation>
</message>
<message>
  <source>σ₀: standard deviation a posteriori ÷ a priori</source>
  <translation>σ₀: Standardabweichung a posteriori ÷ a priori</translation>
</message>
<message>
  <source>Degrees of freedom</source>
  <translation>Freiheitsgrade</translation>
</message>
<message>
  <source>Global test: 1 if it passes, 0 if it fails</source>
  <translation>Globaltest: 1 bestanden, 0 nicht bestanden</translation>
</message>
<message>
  <source>Number of outliers, marked or excluded</source>
  <translation>Anzahl der Ausreißer, markiert oder ausgeschlossen</translation>
</message>
<message>
  <source>The ellipses are enlarged {times:.10g} times.</source>
  <translation>Die Ellipsen sind {times:.10g}-fach vergrößert.</translation>
</message>
<message>
  <source>The stations lie far outside the area in which their CRS is used, so its scale factor may be wrong for them. Check the CRS, the unit and the order of the coordinates. For local coordinates, give no CRS.</source>
  <translation>Die Punkte liegen weit außerhalb des Gebiets, in dem ihr KBS verwendet wird; sein Maßstabsfaktor kann für sie falsch sein. Prüfen Sie das KBS, die Einheit und die Reihenfolge der Koordinaten. Geben Sie für lokale Koordinaten kein KBS an.</translation>
</message>
<message>
  <source>The stations have no CRS, so their coordinates are local, in metres.</source>
  <translation>Die Stationen haben kein KBS; ihre Koordinaten gelten daher in einem örtlichen System, in Metern.</translation>
</message>
<message>
  <source>The resulting coordinates are in the CRS's unit, and the heights in metres.</source>
  <translation>Die Koordinaten des Ergebnisses stehen in der Einheit des KBS, die Höhen in Metern.</translation>
</message>
<message>
  <source>Rejected stations count as new: {names}.</source>
  <translation>Zurückgewiesene Stationen gelten als Neupunkte: {names}.</translation>
</message>
<message>
  <source>These listed stations occur in no observation, so they are left out: {names}.</source>
  <translation>Keine Beobachtung nennt diese aufgeführten Stationen; sie werden daher ausgelassen: {names}.</translation>
</message>
<message>
  <source>This may be because features were rejected: {count}.</source>
  <translation>Das kann daran liegen, dass Objekte zurückgewiesen wurden: {count}.</translation>
</message>
<message>
  <source>Compute a survey from an instrument file</source>
  <translation>Vermessung aus einer Instrumentendatei berechnen</translation>
</message>
<message>
  <source>field book,total station,level,raw data,GSI,RW5,SDR33,Nikon,JobXML,M5,GTS-7,detail survey,RTK</source>
  <translation>Feldbuch,Tachymeter,Totalstation,Nivellier,Rohdaten,Messdaten,GSI,RW5,SDR33,Nikon,JobXML,M5,GTS-7,Polaraufnahme,Auswertung,RTK,field book,total station,level,raw data,detail survey</translation>
</message>
<message>
  <source>Gives coordinates, ellipses, residuals and a report from the file of a total station, a level or a GNSS receiver.
Without stations, the result lies in the file's own system. Where nothing is redundant, it is what the instrument computed; else it is adjusted by least squares.
The log names the points that were held fixed and what gave the orientation, and says how well the result agrees with the coordinates in the file.</source>
  <translation>Liefert Koordinaten, Ellipsen, Verbesserungen und einen Bericht aus der Datei eines Tachymeters, eines Nivelliers oder eines GNSS-Empfängers.
Ohne Punkte liegt das Ergebnis im eigenen System der Datei. Wo nichts überbestimmt ist, gleicht es dem des Instruments; sonst wird es nach kleinsten Quadraten ausgeglichen.
Das Protokoll nennt, was festgehalten wurde und was die Orientierung gab, und sagt, wie gut das Ergebnis zu den Koordinaten der Datei passt.</translation>
</message>
<message>
  <source>The simulated file site_survey.gsi has 112 readings. With three control points, they give five new stations to a few mm.</source>
  <translation>Die simulierte Datei site_survey.gsi hat 112 Ablesungen. Mit drei Festpunkten ergeben sie fünf Neupunkte auf wenige mm.</translation>
</message>
<message>
  <source>Choose the {INPUT}, and press Run. If your control points are not in the file, choose them as {STATIONS}. For a job in a map grid, name it as {STATIONS_CRS}. If the log names a wrong reading, type its line into {EXCLUDE} and run again.</source>
  <translation>Wählen Sie die {INPUT}, und starten Sie. Stehen Ihre Festpunkte nicht in der Datei, wählen Sie sie als {STATIONS}. Für ein Projekt in einer Abbildung nennen Sie diese als {STATIONS_CRS}. Nennt das Protokoll eine falsche Ablesung, tragen Sie ihre Zeile in {EXCLUDE} ein und starten Sie erneut.</translation>
</message>
<message>
  <source>Your control points, as points or as a table of coordinates. Without them, the coordinates in the file are the control.</source>
  <translation>Ihre Festpunkte, als Punkte oder als Koordinatentabelle. Ohne sie dienen die Koordinaten der Datei als Festpunkte.</translation>
</message>
<message>
  <source>The CRS that the instrument worked in, or that of stations without their own. GNSS vectors need it. Leave empty for a local system.</source>
  <translation>Das KBS, in dem das Instrument gearbeitet hat, oder das von Punkten ohne eigenes. GNSS-Vektoren brauchen es. Für ein örtliches System leer lassen.</translation>
</message>
<message>
  <source>Every point of the job. Those that no reading determines are copied from the file, with the role stored.</source>
  <translation>Jeder Punkt des Projekts. Was keine Ablesung bestimmt, wird aus der Datei übernommen, mit der Rolle stored.</translation>
</message>
<message>
  <source>The layer of stations is empty, so the file's coordinates are used.</source>
  <translation>Der Layer der Punkte ist leer; daher gelten die Koordinaten der Datei.</translation>
</message>
<message>
  <source>The file has no observations to adjust.</source>
  <translation>Die Datei hat keine Beobachtungen zum Ausgleichen.</translation>
</message>
<message>
  <source>Readings to leave out, by their lines in the file, as the log gives them. A kind of observation may follow a number: 17, 40-43, 600 slope.</source>
  <translation>Auszulassende Ablesungen, mit ihren Zeilen in der Datei, jeweils wahlweise mit einer Art: 17, 40-43, 600 slope. Das Protokoll nennt diese Zeilen.</translation>
</message>
<message>
  <source>Readings to exclude</source>
  <translation>Auszuschließende Ablesungen</translation>
</message>
<message>
  <source>A row for each reading, and for each azimuth that orients a part of the survey.</source>
  <translation>Eine Zeile für jede Ablesung, und für jeden Richtungswinkel, der einen Teil der Vermessung orientiert.</translation>
</message>
<message>
  <source>Readings</source>
  <translation>Messungen</translation>
</message>
<message>
  <source>Instrument file</source>
  <translation>Instrumentendatei</translation>
</message>
<message>
  <source>Instrument, as in the file</source>
  <translation>Instrument laut Datei</translation>
</message>
<message>
  <source>not recorded</source>
  <translation>nicht gespeichert</translation>
</message>
<message>
  <source>Control and orientation</source>
  <translation>Festpunkte und Orientierung</translation>
</message>
<message>
  <source>Check</source>
  <translation>Probe</translation>
</message>
<message>
  <source>Import an instrument file</source>
  <translation>Instrumentendatei importieren</translation>
</message>
<message>
  <source>field book,total station,level,raw data,GSI,RW5,SDR33,Nikon,JobXML,Leica,Trimble,M5,DiNi,Zeiss,GTS-7,Topcon,South,levelling,leveling,GNSS</source>
  <translation>Feldbuch,Tachymeter,Totalstation,Nivellier,Rohdaten,Messdaten,GSI,RW5,SDR33,Nikon,JobXML,Leica,Trimble,M5,DiNi,Zeiss,GTS-7,Topcon,South,field book,total station,level,raw data,Nivellement,levelling,leveling,GNSS</translation>
</message>
<message>
  <source>Reads Leica GSI, Carlson/TDS RW5, Sokkia SDR33, Nikon RAW, Trimble JobXML and M5, or Topcon GTS-7 into a table that the network adjustment takes as it is.
Each reading is a row, in decimal degrees and metres, with both faces kept. Each set-up, orientation and round is a set. Distances include the prism constant and the atmospheric correction. The log says what was assumed and what was left out.
The points are the coordinates in the file. Only those that were keyed in or uploaded are fixed.</source>
  <translation>Liest Leica GSI, Carlson/TDS RW5, Sokkia SDR33, Nikon RAW, Trimble JobXML und M5 oder Topcon GTS-7 in eine Tabelle, die die Netzausgleichung unverändert übernimmt.
Jede Messung ist eine Zeile, in Dezimalgrad und Metern; beide Fernrohrlagen bleiben erhalten. Jede Aufstellung, jede Orientierung und jeder Durchgang bildet einen Satz. Die Strecken enthalten die Prismenkonstante und die atmosphärische Korrektion. Das Protokoll nennt, was angenommen und was ausgelassen wurde.
Die Punkte sind die Koordinaten in der Datei. Festpunkte sind nur die eingegebenen oder ins Instrument geladenen.</translation>
</message>
<message>
  <source>The GSI word 21.322+10000000 is a direction of 100 gon, and becomes 90°.</source>
  <translation>Das GSI-Wort 21.322+10000000 ist eine Richtung von 100 gon und wird zu 90°.</translation>
</message>
<message>
  <source>Choose the {INPUT}. If the instrument worked in a map grid, choose that as {POINTS_CRS}. Afterwards, give {OUTPUT} to the network adjustment as its observations.</source>
  <translation>Wählen Sie die Datei bei {INPUT}. Hat das Instrument in einem Landessystem gearbeitet, wählen Sie es bei {POINTS_CRS}. Geben Sie danach {OUTPUT} als Beobachtungen in die Netzausgleichung.</translation>
</message>
<message>
  <source>CRS of the points</source>
  <translation>KBS der Punkte</translation>
</message>
<message>
  <source>The projected CRS that the instrument worked in. Leave empty for a local system.</source>
  <translation>Das projizierte KBS, in dem das Instrument gearbeitet hat. Für ein örtliches System leer lassen.</translation>
</message>
<message>
  <source>A row for each reading.</source>
  <translation>Eine Zeile je Messung.</translation>
</message>
<message>
  <source>The coordinates in the file, which can serve as the stations of an adjustment.</source>
  <translation>Die Koordinaten in der Datei; sie können als Stationen einer Ausgleichung dienen.</translation>
</message>
<message>
  <source>Points of the file</source>
  <translation>Punkte der Datei</translation>
</message>
<message>
  <source>The GNSS vectors from mark to mark, as the adjustment takes them.</source>
  <translation>Die GNSS-Vektoren von Vermarkung zu Vermarkung, wie die Ausgleichung sie nimmt.</translation>
</message>
<message>
  <source>GNSS vectors</source>
  <translation>GNSS-Vektoren</translation>
</message>
<message>
  <source>Code</source>
  <translation>Code</translation>
</message>
<message>
  <source>Line in the file</source>
  <translation>Zeile in der Datei</translation>
</message>
<message>
  <source>Name</source>
  <translation>Name</translation>
</message>
<message>
  <source>Role: fixed, fixed_xy, fixed_h or new</source>
  <translation>Rolle: fixed, fixed_xy, fixed_h oder new</translation>
</message>
<message>
  <source>Easting (unit of the CRS, else m)</source>
  <translation>Rechtswert (Einheit des KBS, sonst m)</translation>
</message>
<message>
  <source>Northing (unit of the CRS, else m)</source>
  <translation>Hochwert (Einheit des KBS, sonst m)</translation>
</message>
<message>
  <source>Number of readings from and to it</source>
  <translation>Messungen vom und zum Punkt</translation>
</message>
<message>
  <source>Azimuths are measured from the file's grid north. To adjust them, set NORTH to grid north.</source>
  <translation>Die Azimute zählen von Gitternord der Datei. Gleichen Sie sie mit NORTH auf Gitternord aus.</translation>
</message>
<message>
  <source>The coordinates look like those of a map grid. Without {parameter}, an adjustment takes them as true to scale.</source>
  <translation>Die Koordinaten sehen nach einem Landessystem aus. Ohne {parameter} behandelt eine Ausgleichung sie als längentreu.</translation>
</message>
<message>
  <source>{parameter} has no effect without the output POINTS.</source>
  <translation>{parameter} hat ohne die Ausgabe POINTS keine Wirkung.</translation>
</message>
<message>
  <source>{parameter} must be projected: an instrument stores eastings and northings.</source>
  <translation>{parameter} muss projiziert sein: Ein Instrument speichert Rechts- und Hochwerte.</translation>
</message>
<message>
  <source>Surface</source>
  <translation>Rechenfläche</translation>
</message>
<message>
  <source>Curved: on the ellipsoid of the CRS, or without a CRS in a site grid that is true to scale at its mean height. Flat: the coordinates as they are, with no reduction.</source>
  <translation>Gekrümmt: auf dem Ellipsoid des KBS oder, ohne KBS, in einem örtlichen System, das in seiner mittleren Höhe längentreu ist. Eben: die Koordinaten, wie sie sind, ohne Reduktion.</translation>
</message>
<message>
  <source>Curved</source>
  <translation>Gekrümmt</translation>
</message>
<message>
  <source>Flat</source>
  <translation>Eben</translation>
</message>
<message>
  <source>What to adjust</source>
  <translation>Was ausgeglichen wird</translation>
</message>
<message>
  <source>Observations that do not contribute to this are not used.</source>
  <translation>Beobachtungen, die dazu nichts beitragen, werden nicht verwendet.</translation>
</message>
<message>
  <source>What the observations determine</source>
  <translation>Was die Beobachtungen bestimmen</translation>
</message>
<message>
  <source>Heights</source>
  <translation>Höhe</translation>
</message>
<message>
  <source>Positions</source>
  <translation>Lage</translation>
</message>
<message>
  <source>Positions and heights</source>
  <translation>Lage und Höhe</translation>
</message>
<message>
  <source>Datum</source>
  <translation>Datum</translation>
</message>
<message>
  <source>A free network is placed so that the shifts of the datum stations are smallest. If no station has the role datum, all listed stations are used.</source>
  <translation>Ein freies Netz verschiebt die Datumspunkte möglichst wenig; gibt es keine, alle aufgeführten Stationen.</translation>
</message>
<message>
  <source>The fixed and weighted stations</source>
  <translation>Festpunkte und gewichtete Stationen</translation>
</message>
<message>
  <source>Free</source>
  <translation>Frei</translation>
</message>
<message>
  <source>Outliers</source>
  <translation>Ausreißer</translation>
</message>
<message>
  <source>A very large blunder, of several degrees or of a large part of a side, is always excluded.</source>
  <translation>Ein sehr grober Fehler, von ganzen Graden oder einem guten Teil einer Seite, wird immer ausgeschlossen.</translation>
</message>
<message>
  <source>Mark them</source>
  <translation>Markieren</translation>
</message>
<message>
  <source>Exclude them, worst first</source>
  <translation>Ausschließen, die größten zuerst</translation>
</message>
<message>
  <source>Of one reading, or of the mean of two faces, where the table gives no standard deviation.</source>
  <translation>Für eine Messung oder das Mittel aus Lage I und II, wo die Tabelle keine Standardabweichung nennt.</translation>
</message>
<message>
  <source>Standard deviation of a direction (″)</source>
  <translation>Standardabweichung einer Richtung (″)</translation>
</message>
<message>
  <source>Standard deviation of a zenith angle (″)</source>
  <translation>Standardabweichung eines Zenitwinkels (″)</translation>
</message>
<message>
  <source>Standard deviation of a distance (mm)</source>
  <translation>Standardabweichung einer Strecke (mm)</translation>
</message>
<message>
  <source>Added to the standard deviation of a distance.</source>
  <translation>Wird zur Standardabweichung einer Strecke addiert.</translation>
</message>
<message>
  <source>Standard deviation of a distance (ppm)</source>
  <translation>Standardabweichung einer Strecke (ppm)</translation>
</message>
<message>
  <source>It grows with the square root of the line's length.</source>
  <translation>Sie wächst mit der Wurzel aus der Länge der Nivellementstrecke.</translation>
</message>
<message>
  <source>Standard deviation of levelling (mm/√km)</source>
  <translation>Standardabweichung des Nivellements (mm/√km)</translation>
</message>
<message>
  <source>Used where the table gives none. It applies to the east and to the north, and is doubled for the height.</source>
  <translation>Nach Ost und nach Nord, in der Höhe das Doppelte, wo die Tabelle keine angibt.</translation>
</message>
<message>
  <source>Standard deviation of a vector (mm)</source>
  <translation>Standardabweichung eines Vektors (mm)</translation>
</message>
<message>
  <source>Added to the standard deviation of a vector.</source>
  <translation>Wird zur Standardabweichung eines Vektors addiert.</translation>
</message>
<message>
  <source>Standard deviation of a vector (ppm)</source>
  <translation>Standardabweichung eines Vektors (ppm)</translation>
</message>
<message>
  <source>Multiplies the standard deviations that the table of vectors gives. The log suggests a value.</source>
  <translation>Multipliziert die Standardabweichungen, die die Vektoren mitbringen. Das Protokoll schlägt einen Wert vor.</translation>
</message>
<message>
  <source>Factor for the vectors</source>
  <translation>Faktor für die Vektoren</translation>
</message>
<message>
  <source>The standard deviation of centring, for the instrument and for the target, in position and in height. All rounds of a set-up share the same centring error.</source>
  <translation>Jeweils von Instrument und Ziel, in Lage und Höhe. Sie ist allen Sätzen einer Aufstellung gemeinsam.</translation>
</message>
<message>
  <source>Centring (mm)</source>
  <translation>Zentrierunsicherheit (mm)</translation>
</message>
<message>
  <source>Corrects the zenith angles for the bending of the line of sight.</source>
  <translation>Korrigiert die Zenitwinkel wegen der Krümmung des Zielstrahls.</translation>
</message>
<message>
  <source>Refraction coefficient</source>
  <translation>Refraktionskoeffizient</translation>
</message>
<message>
  <source>It acts on zenith angles, steep directions and astronomic azimuths.</source>
  <translation>Sie wirkt auf Zenitwinkel, steile Richtungen und astronomische Azimute.</translation>
</message>
<message>
  <source>Deflection of the vertical from the geoid</source>
  <translation>Lotabweichung aus dem Geoid</translation>
</message>
<message>
  <source>Standard deviations of the results</source>
  <translation>Standardabweichungen der Ergebnisse</translation>
</message>
<message>
  <source>With little redundancy, the estimate of σ₀ is itself uncertain. For sights without a standard deviation of their own, a σ₀ below 1 is used only if there are at least 50 degrees of freedom and each sight is redundant.</source>
  <translation>Bei geringer Redundanz ist die Schätzung von σ₀ selbst unsicher. Für Zielungen ohne eigene Standardabweichung zählt ein σ₀ unter 1 erst ab 50 Freiheitsgraden und wenn jede Zielung überbestimmt ist.</translation>
</message>
<message>
  <source>Scaled by the estimated σ₀</source>
  <translation>Mit dem geschätzten σ₀ skaliert (a posteriori)</translation>
</message>
<message>
  <source>A priori</source>
  <translation>A priori</translation>
</message>
<message>
  <source>The probability that a good observation is marked as an outlier, or that a good route fails.</source>
  <translation>Die Wahrscheinlichkeit, dass eine gute Beobachtung als Ausreißer gilt oder ein guter Zug als unzulässig.</translation>
</message>
<message>
  <source>Significance</source>
  <translation>Signifikanzniveau</translation>
</message>
<message>
  <source>The scale of the CRS is used instead of the job's scale factor, {scale:.7f}.</source>
  <translation>Der Maßstab des KBS gilt anstelle des Maßstabsfaktors des Projekts, {scale:.7f}.</translation>
</message>
<message>
  <source>The job's scale factor, {scale:.7f}, is applied to horizontal distances.</source>
  <translation>Der Maßstabsfaktor des Projekts, {scale:.7f}, wird an den Horizontalstrecken angebracht.</translation>
</message>
<message>
  <source>The file's coordinates look like those of a map grid. Without its CRS (STATIONS_CRS), they are taken as true to scale.</source>
  <translation>Die Koordinaten der Datei sehen aus wie die einer Abbildung. Ohne deren KBS (STATIONS_CRS) gelten sie als maßstabstreu.</translation>
</message>
<message>
  <source>The file as it came from the instrument. Its file extension does not matter.</source>
  <translation>Die Datei, wie sie aus dem Instrument kam. Ihre Endung spielt keine Rolle.</translation>
</message>
<message>
  <source>Format</source>
  <translation>Format</translation>
</message>
<message>
  <source>Choose one only if the file is not recognised.</source>
  <translation>Wählen Sie nur dann eines, wenn die Datei nicht erkannt wird.</translation>
</message>
<message>
  <source>Detect from the content</source>
  <translation>Am Inhalt erkennen</translation>
</message>
<message>
  <source>As is usual for the format</source>
  <translation>Wie im Format üblich</translation>
</message>
<message>
  <source>Angle unit, if the file names none</source>
  <translation>Winkeleinheit, falls die Datei keine nennt</translation>
</message>
<message>
  <source>The usual units are gon in GSI and M5, decimal degrees in SDR33, and DDD.MMSS in the others.</source>
  <translation>Üblich sind Gon in GSI und M5, Dezimalgrad in SDR33 und GGG.MMSS in den übrigen.</translation>
</message>
<message>
  <source>Decimal degrees</source>
  <translation>Dezimalgrad</translation>
</message>
<message>
  <source>Gon</source>
  <translation>Gon</translation>
</message>
<message>
  <source>Mils (6400)</source>
  <translation>Strich (6400)</translation>
</message>
<message>
  <source>Length unit, if the file names none</source>
  <translation>Längeneinheit, falls die Datei keine nennt</translation>
</message>
<message>
  <source>Also tells which foot is meant where a file says only “feet”. The default is the unit of the points' CRS. Without a CRS, lengths are metres, and “feet” are international feet.</source>
  <translation>Legt auch fest, welcher Fuß gemeint ist, wo eine Datei nur „feet“ angibt. Üblich ist die Einheit des KBS der Punkte, sonst der Meter und der internationale Fuß.</translation>
</message>
<message>
  <source>Metres</source>
  <translation>Meter</translation>
</message>
<message>
  <source>International feet</source>
  <translation>Internationale Fuß</translation>
</message>
<message>
  <source>Vertical angles, if the file does not say</source>
  <translation>Vertikalwinkel, falls die Datei nichts angibt</translation>
</message>
<message>
  <source>A GSI file never says where its vertical circle has its zero.</source>
  <translation>Eine GSI-Datei gibt nie an, wo der Nullpunkt des Vertikalkreises liegt.</translation>
</message>
<message>
  <source>From the zenith</source>
  <translation>Vom Zenit</translation>
</message>
<message>
  <source>From the horizon</source>
  <translation>Vom Horizont</translation>
</message>
<message>
  <source>Order of coordinates, if the file does not say</source>
  <translation>Reihenfolge der Koordinaten, falls die Datei nichts angibt</translation>
</message>
<message>
  <source>For SDR33 and Nikon RAW files that have lost their header. In GTS-7 the easting comes first, and in M5 it is Y, unless the second or third option is chosen.</source>
  <translation>Für SDR33- und Nikon-RAW-Dateien, die ihren Kopf verloren haben. In GTS-7 steht der Rechtswert zuerst, und in M5 ist er Y, sofern nicht die zweite oder dritte Option gewählt ist.</translation>
</message>
<message>
  <source>Northing, easting</source>
  <translation>Hochwert, Rechtswert</translation>
</message>
<message>
  <source>Easting, northing</source>
  <translation>Rechtswert, Hochwert</translation>
</message>
<message>
  <source>Northing, easting, even in GTS-7 and M5</source>
  <translation>Hochwert, Rechtswert, auch in GTS-7 und M5</translation>
</message>
<message>
  <source>{format}. Readings: {readings}, sets: {sets}, points: {points}.</source>
  <translation>{format}. Messungen: {readings}, Sätze: {sets}, Punkte: {points}.</translation>
</message>
<message>
  <source>GNSS positions: {fixes}, vectors: {vectors}.</source>
  <translation>GNSS-Positionen: {fixes}, Vektoren: {vectors}.</translation>
</message>
<message>
  <source>{parameter} has no effect: the file or its format already decides this.</source>
  <translation>{parameter} hat keine Wirkung: Die Datei ist eindeutig.</translation>
</message>
<message>
  <source>Readings to leave out, by their numbers in the log. A kind of observation may follow a number: 17, 40-43, 600 slope. For the table of levelling or of vectors, write dh or vector after the number.</source>
  <translation>Auszulassende Messungen, mit ihren Nummern im Protokoll. Auf eine Nummer darf eine Beobachtungsart folgen: 17, 40-43, 600 slope. Für die Tabelle des Nivellements oder der Vektoren schreiben Sie dh oder vector hinter die Nummer.</translation>
</message>
<message>
  <source>Give at least one of the tables {tables}.</source>
  <translation>Geben Sie mindestens eine der Tabellen {tables} an.</translation>
</message>
<message>
  <source>Several tables have the numbers {items}, and they were excluded from the first. For another, write dh or vector after the number.</source>
  <translation>Mehrere Tabellen haben die Nummern {items}; ausgeschlossen wurden sie aus der ersten. Schreiben Sie für eine andere dh oder vector hinter die Nummer.</translation>
</message>
<message>
  <source>Several rows have the same number, {lines}. All of them were excluded.</source>
  <translation>Mehrere Zeilen der Tabelle heißen {lines}, und alle wurden ausgeschlossen.</translation>
</message>
<message>
  <source>{rows} of {table}</source>
  <translation>{rows} von {table}</translation>
</message>
<message>
  <source>The readings of {table} are numbered by its column “line”.</source>
  <translation>Die Messungen von {table} werden nach der Spalte „line“ nummeriert.</translation>
</message>
<message>
  <source>{rows} of the table</source>
  <translation>{rows} der Tabelle</translation>
</message>
<message>
  <source>A table with the columns from, to and dh (to minus from, in metres), and optionally the line's length in metres or its standard deviation sd in mm.</source>
  <translation>Eine Tabelle mit den Spalten from, to und dh (to minus from, in Metern), wahlweise mit der Länge der Linie (length) in Metern oder ihrer Standardabweichung sd in mm.</translation>
</message>
<message>
  <source>Levelling</source>
  <translation>Nivellement</translation>
</message>
<message>
  <source>The length of the line is negative.</source>
  <translation>Die Länge der Linie ist negativ.</translation>
</message>
<message>
  <source>{field} is read in metres. If it is in km, write [km] in its title.</source>
  <translation>{field} wird in Metern gelesen. Ist es in km angegeben, so schreiben Sie [km] in den Titel.</translation>
</message>
<message>
  <source>A table with a row for each pointing, which may hold several observations.</source>
  <translation>Eine Tabelle mit einer Zeile je Zielung; eine Zeile kann mehrere Beobachtungen enthalten.</translation>
</message>
<message>
  <source>Observations</source>
  <translation>Beobachtungen</translation>
</message>
<message>
  <source>Rows of one station and one value share the centring of the instrument. Without it: consecutive rows of one station and instrument height.</source>
  <translation>Zeilen mit gleichem Standpunkt und gleichem Wert teilen die Zentrierung des Instruments. Ohne dieses Feld: aufeinanderfolgende Zeilen mit gleichem Standpunkt und gleicher Instrumentenhöhe.</translation>
</message>
<message>
  <source>Set-up</source>
  <translation>Aufstellung</translation>
</message>
<message>
  <source>The station that is sighted first. An angle counts clockwise from it.</source>
  <translation>Der zuerst angezielte Punkt. Von ihm aus zählt ein Winkel im Uhrzeigersinn.</translation>
</message>
<message>
  <source>Backsight</source>
  <translation>Rückblick</translation>
</message>
<message>
  <source>Describes the target, and is passed on to its point.</source>
  <translation>Beschreibt das Ziel und wird an dessen Punkt weitergegeben.</translation>
</message>
<message>
  <source>In arcseconds or mm, for a row of one observation.</source>
  <translation>In Bogensekunden oder mm, für eine Zeile mit einer einzigen Beobachtung.</translation>
</message>
<message>
  <source>Standard deviation</source>
  <translation>Standardabweichung</translation>
</message>
<message>
  <source>Standard deviation of {column} ({unit})</source>
  <translation>Standardabweichung von {column} ({unit})</translation>
</message>
<message>
  <source>For a row of several observations.</source>
  <translation>Für eine Zeile mit mehreren Beobachtungen.</translation>
</message>
<message>
  <source>The north from which azimuths are measured. If left empty: geodetic north, with a warning where grid north differs. Without a CRS, all three are the north of the coordinates.</source>
  <translation>Von wo Azimute zählen. Ohne Angabe: von geodätisch Nord, mit einer Warnung, wo Gitternord abweicht. Ohne KBS sind alle drei die Nordrichtung der Koordinaten.</translation>
</message>
<message>
  <source>Geodetic north</source>
  <translation>Geodätisch Nord</translation>
</message>
<message>
  <source>Grid north</source>
  <translation>Gitternord</translation>
</message>
<message>
  <source>Astronomic north</source>
  <translation>Astronomisch Nord</translation>
</message>
<message>
  <source>North of the azimuths</source>
  <translation>Nordrichtung der Azimute</translation>
</message>
<message>
  <source>A distance from a plan, or from an instrument with a scale factor, is in the grid.</source>
  <translation>Eine Strecke aus einem Plan oder von einem Instrument mit Maßstabsfaktor gilt im Gitter.</translation>
</message>
<message>
  <source>On the ground, at the mean height of their ends</source>
  <translation>Im Gelände, in der mittleren Höhe ihrer Endpunkte</translation>
</message>
<message>
  <source>In the grid</source>
  <translation>Im Gitter</translation>
</message>
<message>
  <source>On the ellipsoid</source>
  <translation>Auf dem Ellipsoid</translation>
</message>
<message>
  <source>Horizontal distances</source>
  <translation>Horizontalstrecken</translation>
</message>
<message>
  <source>The observations have none of the columns {usual}. Choose their fields among: {fields}.</source>
  <translation>Die Beobachtungen haben keine der Spalten {usual}. Wählen Sie die Felder unter diesen: {fields}.</translation>
</message>
<message>
  <source>The column {name} is not used, since its name does not say which distance it is. Choose it in DISTANCE_FIELD (slope) or HDIST_FIELD (horizontal).</source>
  <translation>Die Spalte {name} wird nicht verwendet, weil ihr Name nicht sagt, welche Strecke gemeint ist. Wählen Sie sie in DISTANCE_FIELD (Schrägstrecke) oder HDIST_FIELD (Horizontalstrecke).</translation>
</message>
<message>
  <source>The column {name} is not used, since its name does not say from which north it counts. Choose it in AZIMUTH_FIELD, and set NORTH.</source>
  <translation>Die Spalte {name} wird nicht verwendet, da ihr Name nicht sagt, von welcher Nordrichtung sie zählt. Wählen Sie sie in AZIMUTH_FIELD, und setzen Sie NORTH.</translation>
</message>
<message>
  <source>The column {name} is read as a standard deviation. If it is the slope distance, choose it in DISTANCE_FIELD.</source>
  <translation>Die Spalte {name} wird als Standardabweichung gelesen. Ist sie die Schrägstrecke, wählen Sie sie in DISTANCE_FIELD.</translation>
</message>
<message>
  <source>Columns that are not used: {fields}.</source>
  <translation>Nicht verwendete Spalten: {fields}.</translation>
</message>
<message>
  <source>The known stations: points, or a table of coordinates. A name that occurs only in the observations is a new station. Without stations, the network is free and its coordinates are local.</source>
  <translation>Die bekannten Stationen: Punkte oder eine Koordinatentabelle. Ein Name, der nur in den Beobachtungen vorkommt, ist ein Neupunkt. Ohne Stationen wird das Netz frei ausgeglichen, in einem örtlichen System.</translation>
</message>
<message>
  <source>Stations</source>
  <translation>Stationen</translation>
</message>
<message>
  <source>For stations without a CRS of their own. Leave empty for a local system.</source>
  <translation>Für Stationen ohne eigenes KBS. Für ein örtliches System leer lassen.</translation>
</message>
<message>
  <source>CRS of the stations</source>
  <translation>KBS der Stationen</translation>
</message>
<message>
  <source>fixed, fixed_xy, fixed_h, weighted, datum or new. Without roles, all are fixed.</source>
  <translation>fixed (Festpunkt), fixed_xy (Lagefestpunkt), fixed_h (Höhenfestpunkt), weighted (gewichtet), datum (Datumspunkt) oder new (Neupunkt). Ohne Rollen sind alle Festpunkte.</translation>
</message>
<message>
  <source>Role</source>
  <translation>Rolle</translation>
</message>
<message>
  <source>For a table without geometry, in the unit of its CRS.</source>
  <translation>Für eine Tabelle ohne Geometrie, in der Einheit ihres KBS.</translation>
</message>
<message>
  <source>Easting</source>
  <translation>Rechtswert</translation>
</message>
<message>
  <source>Northing</source>
  <translation>Hochwert</translation>
</message>
<message>
  <source>In mm, for a weighted station.</source>
  <translation>In mm, für eine gewichtete Station.</translation>
</message>
<message>
  <source>Standard deviation of each coordinate</source>
  <translation>Standardabweichung je Koordinate</translation>
</message>
<message>
  <source>Standard deviation of the height</source>
  <translation>Standardabweichung der Höhe</translation>
</message>
<message>
  <source>In metres above the ellipsoid, for each station. It is used if no geoid raster is given.</source>
  <translation>In Metern über dem Ellipsoid, für jeden Punkt. Gilt, wenn kein Geoidraster angegeben ist.</translation>
</message>
<message>
  <source>Geoid height of the station</source>
  <translation>Geoidhöhe des Punktes</translation>
</message>
<message>
  <source>In arcseconds: by how much the plumb line's zenith lies north of the normal's.</source>
  <translation>In Bogensekunden: um wie viel der Zenit der Lotlinie nördlich von dem der Normalen liegt.</translation>
</message>
<message>
  <source>Deflection of the vertical ξ</source>
  <translation>Lotabweichung ξ</translation>
</message>
<message>
  <source>In arcseconds: by how much the plumb line's zenith lies east of the normal's.</source>
  <translation>In Bogensekunden: um wie viel der Zenit der Lotlinie östlich von dem der Normalen liegt.</translation>
</message>
<message>
  <source>Deflection of the vertical η</source>
  <translation>Lotabweichung η</translation>
</message>
<message>
  <source>{parameter} needs stations: without them the coordinates are local.</source>
  <translation>{parameter} braucht Stationen: Ohne sie gelten die Koordinaten in einem örtlichen System.</translation>
</message>
<message>
  <source>{parameter} contradicts the stations' own CRS, {crs}. Leave it empty, or assign the layer its true CRS.</source>
  <translation>{parameter} widerspricht dem eigenen KBS der Stationen, {crs}. Lassen Sie die Angabe leer oder weisen Sie dem Layer sein wahres KBS zu.</translation>
</message>
<message>
  <source>The flat surface needs plane coordinates, but {crs} is in degrees. Choose the curved surface, or reproject the stations.</source>
  <translation>Die ebene Rechenfläche braucht ebene Koordinaten, {crs} zählt aber in Grad. Wählen Sie die gekrümmte Rechenfläche, oder projizieren Sie die Stationen um.</translation>
</message>
<message>
  <source>The coordinates look like those of a map grid, but have no CRS, so its scale is not applied. Name the CRS in {parameter}.</source>
  <translation>Die Koordinaten sehen aus wie die eines Kartengitters, haben aber kein KBS; sein Maßstab wird daher nicht angebracht. Nennen Sie das KBS in {parameter}.</translation>
</message>
<message>
  <source>By their CRS, the heights of the stations are above the ellipsoid, but they were taken as heights above the geoid. If the CRS is right, leave the geoid out, or subtract it from them.</source>
  <translation>Laut ihrem KBS beziehen sich die Höhen der Punkte auf das Ellipsoid, sie wurden aber als Höhen über dem Geoid genommen. Stimmt das KBS, lassen Sie das Geoid weg oder ziehen Sie es von ihnen ab.</translation>
</message>
<message>
  <source>All stations have the height 0. If 0 means that the height is unknown, leave the height empty.</source>
  <translation>Alle Stationen haben die Höhe 0. Falls das für unbekannt steht, entfernen Sie sie.</translation>
</message>
<message>
  <source>Stations whose role is blank are taken as new.</source>
  <translation>Stationen mit leerer Rolle gelten als Neupunkte.</translation>
</message>
<message>
  <source>The role {role} is not one of {roles}.</source>
  <translation>Die Rolle {role} ist keine von diesen: {roles}.</translation>
</message>
<message>
  <source>The geometry must be one of: {kinds}.</source>
  <translation>Zulässige Geometrien: {kinds}.</translation>
</message>
<message>
  <source>points</source>
  <translation>Punkte</translation>
</message>
<message>
  <source>It has several points, not one.</source>
  <translation>Das Objekt hat mehrere Punkte statt eines.</translation>
</message>
<message>
  <source>It has no position that could be held fixed. Give it a geometry, or the role fixed_h or new.</source>
  <translation>Die Station hat keine Lage, die sich festhalten ließe. Geben Sie ihr eine Geometrie oder die Rolle fixed_h oder new.</translation>
</message>
<message>
  <source>{parameter} is needed, since the stations have no geometry. In a surveyor's list x is the northing. The fields are: {fields}.</source>
  <translation>{parameter} wird benötigt, weil die Stationen keine Geometrie haben. In einem geodätischen Verzeichnis ist x der Hochwert. Vorhandene Felder: {fields}.</translation>
</message>
<message>
  <source>It has only one of its two coordinates.</source>
  <translation>Die Station hat nur eine ihrer beiden Koordinaten.</translation>
</message>
<message>
  <source>The column {name} needs a CRS in degrees. Choose one in {parameter}.</source>
  <translation>Die Spalte {name} braucht ein KBS in Grad. Wählen Sie eines in {parameter}.</translation>
</message>
<message>
  <source>A table with the columns from, to, dx, dy and dz (Earth-centred, to minus from, in metres). Optional: the antenna heights hi and ht; and cxx, cxy, cxz, cyy, cyz, czz in m², or sd_x, sd_y, sd_z in mm with the correlations rxy, rxz, ryz.</source>
  <translation>Eine Tabelle mit den Spalten from, to, dx, dy und dz (geozentrisch, to minus from, in Metern). Wahlweise: die Antennenhöhen hi und ht; und cxx, cxy, cxz, cyy, cyz, czz in m², oder sd_x, sd_y, sd_z in mm mit den Korrelationen rxy, rxz, ryz.</translation>
</message>
<message>
  <source>The precision of the vectors lacks the columns {names}.</source>
  <translation>Der Genauigkeit der Vektoren fehlen die Spalten {names}.</translation>
</message>
<message>
  <source>The columns {names} of the vectors are not used. If they are antenna heights, call them hi and ht.</source>
  <translation>Die Spalten {names} der Vektoren werden nicht verwendet. Wenn es Antennenhöhen sind, nennen Sie sie hi und ht.</translation>
</message>
<message>
  <source>The columns {names} of the vectors are not used, so the default weights apply. Call covariances cxx, cxy, cxz, cyy, cyz, czz, and standard deviations sd_x, sd_y, sd_z.</source>
  <translation>Die Spalten {names} der Vektoren werden nicht verwendet, daher gelten die Standardgewichte. Nennen Sie Kovarianzen cxx, cxy, cxz, cyy, cyz, czz und Standardabweichungen sd_x, sd_y, sd_z.</translation>
</message>
<message>
  <source>{field} is a covariance, so its unit cannot be {unit}. Give it in m² or mm².</source>
  <translation>{field} ist eine Kovarianz, die Einheit kann also nicht {unit} sein. Geben Sie sie in m² oder mm² an.</translation>
</message>
<message>
  <source>Station</source>
  <translation>Station</translation>
</message>
<message>
  <source>Target</source>
  <translation>Zielpunkt</translation>
</message>
<message>
  <source>Kind of observation</source>
  <translation>Beobachtungsart</translation>
</message>
<message>
  <source>Adjusted minus observed</source>
  <translation>Ausgeglichen minus beobachtet</translation>
</message>
<message>
  <source>″ or mm</source>
  <translation>″ oder mm</translation>
</message>
<message>
  <source>Standard deviation a priori</source>
  <translation>Standardabweichung a priori</translation>
</message>
<message>
  <source>Redundancy number (0 to 1)</source>
  <translation>Redundanzanteil (0 bis 1)</translation>
</message>
<message>
  <source>Baarda's w (σ)</source>
  <translation>Normierte Verbesserung w (σ)</translation>
</message>
<message>
  <source>Smallest detectable blunder</source>
  <translation>Kleinster aufdeckbarer Fehler</translation>
</message>
<message>
  <source>Status: ok, outlier, excluded or unchecked</source>
  <translation>Status: ok, outlier, excluded oder unchecked</translation>
</message>
<message>
  <source>Other end, of a relative ellipse</source>
  <translation>Gegenpunkt einer relativen Ellipse</translation>
</message>
<message>
  <source>Kind: absolute or relative</source>
  <translation>Art: absolute oder relative</translation>
</message>
<message>
  <source>Semi-major axis at 95 %</source>
  <translation>Große Halbachse, 95 %</translation>
</message>
<message>
  <source>Semi-minor axis at 95 %</source>
  <translation>Kleine Halbachse, 95 %</translation>
</message>
<message>
  <source>Drawn enlarged (times)</source>
  <translation>Vergrößerung (Faktor)</translation>
</message>
<message>
  <source>Side within the tolerance: ok or fail</source>
  <translation>Seite innerhalb der Toleranz: ok oder fail</translation>
</message>
<message>
  <source>Bearing of the major axis</source>
  <translation>Richtungswinkel der großen Achse</translation>
</message>
<message>
  <source>known</source>
  <translation>bekannter Punkt</translation>
</message>
<message>
  <source>new</source>
  <translation>Neupunkt</translation>
</message>
<message>
  <source>passes; wider with |w|</source>
  <translation>bestanden; breiter mit |w|</translation>
</message>
<message>
  <source>unchecked</source>
  <translation>unkontrolliert</translation>
</message>
<message>
  <source>outlier</source>
  <translation>Ausreißer</translation>
</message>
<message>
  <source>excluded</source>
  <translation>ausgeschlossen</translation>
</message>
<message>
  <source>of a station</source>
  <translation>absolut</translation>
</message>
<message>
  <source>relative</source>
  <translation>relativ</translation>
</message>
<message>
  <source>beyond the tolerance</source>
  <translation>außerhalb der Toleranz</translation>
</message>
<message>
  <source>keyed in or uploaded</source>
  <translation>eingegeben oder geladen</translation>
</message>
<message>
  <source>computed by the instrument</source>
  <translation>vom Instrument berechnet</translation>
</message>
<message>
  <source>copied from the file</source>
  <translation>aus der Datei übernommen</translation>
</message>
<message>
  <source>Set</source>
  <translation>Satz</translation>
</message>
<message>
  <source>Zenith angle, above 180 in face II</source>
  <translation>Zenitwinkel, in Lage II über 180</translation>
</message>
<message>
  <source>Horizontal distance, if there is no slope distance</source>
  <translation>Horizontalstrecke, falls ohne Schrägstrecke</translation>
</message>
<message>
  <source>Height difference, if there is no zenith angle</source>
  <translation>Höhenunterschied, falls ohne Zenitwinkel</translation>
</message>
<message>
  <source>Instrument height</source>
  <translation>Instrumentenhöhe</translation>
</message>
<message>
  <source>Target height</source>
  <translation>Zielhöhe</translation>
</message>
<message>
  <source>Length of a levelled line</source>
  <translation>Länge einer Nivellementsstrecke</translation>
</message>
<message>
  <source>Earth-centred component {axis}</source>
  <translation>Geozentrische Komponente {axis}</translation>
</message>
<message>
  <source>Covariance {axes} (m²)</source>
  <translation>Kovarianz {axes} (m²)</translation>
</message>
<message>
  <source>Base</source>
  <translation>Basis</translation>
</message>
<message>
  <source>Rover</source>
  <translation>Rover</translation>
</message>
<message>
  <source>Record</source>
  <translation>Datensatz</translation>
</message>
<message>
  <source>Distance from the coordinates in the file</source>
  <translation>Abstand von den Koordinaten der Datei</translation>
</message>
<message>
  <source>Height minus that in the file</source>
  <translation>Höhe minus die der Datei</translation>
</message>
<message>
  <source>Kind: traverse, levelling or vectors</source>
  <translation>Art: traverse (Polygonzug), levelling (Nivellement) oder vectors (Vektoren)</translation>
</message>
<message>
  <source>Stations along the route</source>
  <translation>Punkte des Zuges</translation>
</message>
<message>
  <source>Length</source>
  <translation>Länge</translation>
</message>
<message>
  <source>Angular misclosure</source>
  <translation>Winkelwiderspruch</translation>
</message>
<message>
  <source>Linear misclosure</source>
  <translation>Linearer Widerspruch</translation>
</message>
<message>
  <source>Length ÷ linear misclosure</source>
  <translation>Länge ÷ linearer Widerspruch</translation>
</message>
<message>
  <source>Vertical misclosure</source>
  <translation>Höhenwiderspruch</translation>
</message>
<message>
  <source>Status: ok or fail</source>
  <translation>Status: ok (in Ordnung) oder fail (beanstandet)</translation>
</message>
<message>
  <source>Limit of the angular misclosure</source>
  <translation>Grenzwert des Winkelwiderspruchs</translation>
</message>
<message>
  <source>Limit of the linear misclosure</source>
  <translation>Grenzwert des linearen Widerspruchs</translation>
</message>
<message>
  <source>Limit of the vertical misclosure</source>
  <translation>Grenzwert des Höhenwiderspruchs</translation>
</message>
<message>
  <source>Error that would explain the failure</source>
  <translation>Fehler, der die Überschreitung erklären würde</translation>
</message>
<message>
  <source>or</source>
  <translation>oder</translation>
</message>
<message>
  <source>passes</source>
  <translation>in Ordnung</translation>
</message>
<message>
  <source>fails</source>
  <translation>beanstandet</translation>
</message>
<message>
  <source>Station name</source>
  <translation>Stationsname</translation>
</message>
<message>
  <source>Standard deviation to the east</source>
  <translation>Standardabweichung Rechtswert</translation>
</message>
<message>
  <source>Standard deviation to the north</source>
  <translation>Standardabweichung Hochwert</translation>
</message>
<message>
  <source>Semi-major axis of the standard ellipse</source>
  <translation>Große Halbachse der Fehlerellipse, 1σ</translation>
</message>
<message>
  <source>Semi-minor axis of the standard ellipse</source>
  <translation>Kleine Halbachse der Fehlerellipse, 1σ</translation>
</message>
<message>
  <source>What was adjusted: xyh, xy, h or nothing</source>
  <translation>Was ausgeglichen wurde: xyh, xy, h oder nichts</translation>
</message>
<message>
  <source>Geoid height</source>
  <translation>Geoidhöhe</translation>
</message>
<message>
  <source>Height above the ellipsoid</source>
  <translation>Höhe über dem Ellipsoid</translation>
</message>
<message>
  <source>Traverse and loop closures</source>
  <translation>Abschlüsse von Zügen und Schleifen</translation>
</message>
<message>
  <source>traverse,loop,closure,misclosure,levelling line,leveling,GNSS,vector,baseline,precision ratio,blunder,field book</source>
  <translation>Polygonzug,Schleife,Abschluss,Widerspruch,Abschlussfehler,Nivellementszug,Vektor,Basislinie,grober Fehler,Feldbuch,traverse,loop,closure,misclosure,levelling line,leveling,GNSS,vector,baseline,precision ratio,blunder,field book</translation>
</message>
<message>
  <source>Finds the traverses, levelling lines and loops of vectors in a survey, and tests their misclosures before any adjustment.
The routes are short, and independent of each other. A misclosure is computed minus known. Where one angle or one leg explains a failure, it is named.
The inputs are those of the adjustment.</source>
  <translation>Findet die Polygonzüge, Nivellementszüge und Vektorschleifen einer Vermessung und prüft ihre Widersprüche vor jeder Ausgleichung.
Die Züge sind kurz, und keiner folgt aus den anderen. Ein Widerspruch ist Ist minus Soll. Erklärt ein einzelner Winkel oder eine Seite eine Überschreitung, so wird das genannt.
Die Eingaben sind die der Ausgleichung.</translation>
</message>
<message>
  <source>The simulated total-station field book has 9 routes. The worst is a triangle of 1.1 km with a misclosure of 24 mm.</source>
  <translation>Das simulierte Tachymeter-Feldbuch hat 9 Züge. Der schlechteste ist ein Dreieck von 1,1 km mit einem Widerspruch von 24 mm.</translation>
</message>
<message>
  <source>Choose the known points as {STATIONS}. Then choose at least one of {OBSERVATIONS}, {LEVELLING} and {VECTORS}, and press Run. Failed routes are red. If a regulation sets limits, type them into {MIN_RATIO} and {LEVEL_LIMIT}.</source>
  <translation>Wählen Sie die bekannten Punkte als {STATIONS}. Wählen Sie dann mindestens eines von {OBSERVATIONS}, {LEVELLING} und {VECTORS}, und starten Sie. Unzulässige Züge sind rot. Schreibt eine Vorschrift Grenzwerte vor, so tragen Sie diese in {MIN_RATIO} und {LEVEL_LIMIT} ein.</translation>
</message>
<message>
  <source>10000 stands for 1 : 10,000. If left empty, the limit of a linear misclosure follows from the standard deviations.</source>
  <translation>10000 steht für 1 : 10 000. Ohne Angabe folgt der Grenzwert eines linearen Widerspruchs aus den Standardabweichungen.</translation>
</message>
<message>
  <source>Minimum ratio of a route</source>
  <translation>Mindestverhältnis eines Zuges</translation>
</message>
<message>
  <source>For routes that are levelled throughout. If left empty, the limit follows from the standard deviations.</source>
  <translation>Für durchgehend nivellierte Züge. Ohne Angabe folgt der Grenzwert aus den Standardabweichungen.</translation>
</message>
<message>
  <source>Limit of levelling (mm/√km)</source>
  <translation>Grenzwert des Nivellements (mm/√km)</translation>
</message>
<message>
  <source>A line for each route, through the approximate coordinates of its stations.</source>
  <translation>Eine Linie je Zug, durch die Näherungskoordinaten seiner Punkte.</translation>
</message>
<message>
  <source>Closures</source>
  <translation>Abschlüsse</translation>
</message>
<message>
  <source>A report of the closures in one HTML file, to keep with the survey.</source>
  <translation>Ein Bericht über die Abschlüsse in einer HTML-Datei, für die Vermessungsakten.</translation>
</message>
<message>
  <source>Number of routes</source>
  <translation>Anzahl der Züge</translation>
</message>
<message>
  <source>Number of failed routes</source>
  <translation>Anzahl unzulässiger Züge</translation>
</message>
<message>
  <source>Report of a network adjustment</source>
  <translation>Bericht über eine Netzausgleichung</translation>
</message>
<message>
  <source>Verdict</source>
  <translation>Befund</translation>
</message>
<message>
  <source>CRS</source>
  <translation>KBS</translation>
</message>
<message>
  <source>local</source>
  <translation>örtliches System</translation>
</message>
<message>
  <source>Ellipsoid</source>
  <translation>Ellipsoid</translation>
</message>
<message>
  <source>No closures were computed. {reason}</source>
  <translation>Es wurden keine Abschlüsse berechnet. {reason}</translation>
</message>
<message>
  <source>The limits follow from the a priori standard deviations. Readings that a test excluded from the adjustment still count here.</source>
  <translation>Die Grenzwerte folgen aus den Standardabweichungen a priori. Ablesungen, die ein Test von der Ausgleichung ausgeschlossen hat, zählen hier mit.</translation>
</message>
<message>
  <source>traverse</source>
  <translation>Polygonzug</translation>
</message>
<message>
  <source>levelling</source>
  <translation>Nivellement</translation>
</message>
<message>
  <source>vectors</source>
  <translation>Vektoren</translation>
</message>
<message>
  <source>Route</source>
  <translation>Zug</translation>
</message>
<message>
  <source>Kind</source>
  <translation>Art</translation>
</message>
<message>
  <source>Length (m)</source>
  <translation>Länge (m)</translation>
</message>
<message>
  <source>Angular ({unit})</source>
  <translation>Winkel ({unit})</translation>
</message>
<message>
  <source>limit</source>
  <translation>zulässig</translation>
</message>
<message>
  <source>Linear (mm)</source>
  <translation>Linear (mm)</translation>
</message>
<message>
  <source>Ratio</source>
  <translation>Verhältnis</translation>
</message>
<message>
  <source>Vertical (mm)</source>
  <translation>Höhe (mm)</translation>
</message>
<message>
  <source>The table lists the {shown} routes with the largest misclosures relative to their limits.</source>
  <translation>Aufgeführt sind die {shown} Züge, die ihren Grenzwerten am nächsten kommen oder sie überschreiten.</translation>
</message>
<message>
  <source>A misclosure is computed minus known, from the readings before any adjustment. The linear one is taken after the angular one has been spread evenly.</source>
  <translation>Ein Widerspruch ist Ist minus Soll, aus den Ablesungen vor jeder Ausgleichung. Der lineare gilt nach gleichmäßiger Verteilung des Winkelwiderspruchs.</translation>
</message>
<message>
  <source>one of several</source>
  <translation>eine von mehreren</translation>
</message>
<message>
  <source>identified</source>
  <translation>eindeutig</translation>
</message>
<message>
  <source>Failed route</source>
  <translation>Unzulässiger Zug</translation>
</message>
<message>
  <source>Suspect</source>
  <translation>Verdacht</translation>
</message>
<message>
  <source>Error</source>
  <translation>Fehler</translation>
</message>
<message>
  <source>Sketch of the network</source>
  <translation>Netzskizze</translation>
</message>
<message>
  <source>Failed routes are thick.</source>
  <translation>Unzulässige Züge sind dick gezeichnet.</translation>
</message>
<message>
  <source>custom</source>
  <translation>benutzerdefiniert</translation>
</message>
<message>
  <source>Geoid</source>
  <translation>Geoid</translation>
</message>
<message>
  <source>a geoid height for each station</source>
  <translation>eine Geoidhöhe je Punkt</translation>
</message>
<message>
  <source>{height} m above the ellipsoid</source>
  <translation>{height} m über dem Ellipsoid</translation>
</message>
<message>
  <source>none</source>
  <translation>keines</translation>
</message>
<message>
  <source>outliers that still count in the result: {count}</source>
  <translation>Ausreißer, die noch ins Ergebnis eingehen: {count}</translation>
</message>
<message>
  <source>outliers that a test excluded: {count}</source>
  <translation>durch einen Test ausgeschlossene Ausreißer: {count}</translation>
</message>
<message>
  <source>readings that the user excluded: {count}</source>
  <translation>vom Bearbeiter ausgeschlossene Messungen: {count}</translation>
</message>
<message>
  <source>observations that nothing checks: {count}</source>
  <translation>unkontrollierte Beobachtungen: {count}</translation>
</message>
<message>
  <source>no outlier was found</source>
  <translation>es wurde kein Ausreißer gefunden</translation>
</message>
<message>
  <source>all sides meet the tolerance of {tolerance}</source>
  <translation>alle Seiten halten die Toleranz von {tolerance} ein</translation>
</message>
<message>
  <source>sides beyond the tolerance of {tolerance}: {count}</source>
  <translation>Seiten außerhalb der Toleranz von {tolerance}: {count}</translation>
</message>
<message>
  <source>see the warnings below</source>
  <translation>siehe die Warnungen unten</translation>
</message>
<message>
  <source>The observations fit better than assumed, which is not a fault ({figures}).</source>
  <translation>Die Beobachtungen passen besser als angenommen, was kein Mangel ist ({figures}).</translation>
</message>
<message>
  <source>The global test passes: the observations fit as assumed ({figures}).</source>
  <translation>Der Globaltest ist bestanden: Die Beobachtungen passen wie angenommen ({figures}).</translation>
</message>
<message>
  <source>The global test fails: the observations fit worse than assumed ({figures}).</source>
  <translation>Der Globaltest ist nicht bestanden: Die Beobachtungen passen schlechter als angenommen ({figures}).</translation>
</message>
<message>
  <source>σ₀ = {sigma0:.3f}, expected {lower:.3f} to {upper:.3f}</source>
  <translation>σ₀ = {sigma0:.3f}, erwartet {lower:.3f} bis {upper:.3f}</translation>
</message>
<message>
  <source>Index error</source>
  <translation>Höhenindexfehler</translation>
</message>
<message>
  <source>Collimation error</source>
  <translation>Zielachsfehler</translation>
</message>
<message>
  <source>Size</source>
  <translation>Betrag</translation>
</message>
<message>
  <source>Pairs of faces</source>
  <translation>Lagenpaare</translation>
</message>
<message>
  <source>Readings corrected</source>
  <translation>Korrigierte Ablesungen</translation>
</message>
<message>
  <source>Face errors</source>
  <translation>Instrumentenfehler</translation>
</message>
<message>
  <source>The size is the amount by which a reading in face I is too large. Averaging two faces removes it. A reading in one face is corrected if the error is significant.</source>
  <translation>Der Betrag ist, was Lage I zu viel abliest. Das Mittel beider Lagen ist frei davon. Eine Ablesung in nur einer Lage wird korrigiert, wenn der Fehler signifikant ist.</translation>
</message>
<message>
  <source>Begins in</source>
  <translation>Beginnt in</translation>
</message>
<message>
  <source>Instrument height (m)</source>
  <translation>Instrumentenhöhe (m)</translation>
</message>
<message>
  <source>Sets</source>
  <translation>Sätze</translation>
</message>
<message>
  <source>Directions</source>
  <translation>Richtungen</translation>
</message>
<message>
  <source>Orientation</source>
  <translation>Orientierung</translation>
</message>
<message>
  <source>Range</source>
  <translation>Spanne</translation>
</message>
<message>
  <source>Set-ups</source>
  <translation>Aufstellungen</translation>
</message>
<message>
  <source>The orientation is the grid bearing of the circle's zero.</source>
  <translation>Die Orientierung ist der Richtungswinkel der Nullrichtung des Teilkreises.</translation>
</message>
<message>
  <source>The orientation is the azimuth of the circle's zero.</source>
  <translation>Die Orientierung ist das Azimut der Nullrichtung des Teilkreises.</translation>
</message>
<message>
  <source>It is averaged over the sets. The range is the largest minus the smallest.</source>
  <translation>Sie ist über die Sätze gemittelt. Die Spanne ist der größte minus der kleinste Wert.</translation>
</message>
<message>
  <source>Datum, reductions and weights</source>
  <translation>Datum, Reduktionen und Gewichte</translation>
</message>
<message>
  <source>Number</source>
  <translation>Anzahl</translation>
</message>
<message>
  <source>Redundancy</source>
  <translation>Redundanz</translation>
</message>
<message>
  <source>Variance factor</source>
  <translation>Varianzfaktor</translation>
</message>
<message>
  <source>The semi-major axis of a side's relative 95 % ellipse must not exceed the tolerance in mm plus the tolerance in ppm of the side's length. If both are empty, no side is tested.</source>
  <translation>Die große Halbachse der relativen 95-%-Ellipse einer Seite darf so groß sein wie die mm plus die ppm ihrer Länge. Sind beide leer, wird keine Seite beurteilt.</translation>
</message>
<message>
  <source>The number of decimals of the coordinates in the list. Degrees get five more.</source>
  <translation>Der Koordinaten in der Liste. Grad erhalten fünf mehr.</translation>
</message>
<message>
  <source>Tolerance of a side (mm)</source>
  <translation>Toleranz einer Seite (mm)</translation>
</message>
<message>
  <source>Tolerance of a side (ppm)</source>
  <translation>Toleranz einer Seite (ppm)</translation>
</message>
<message>
  <source>Title of the report</source>
  <translation>Titel des Berichts</translation>
</message>
<message>
  <source>The name or number of the job.</source>
  <translation>Name oder Nummer des Auftrags.</translation>
</message>
<message>
  <source>Surveyor</source>
  <translation>Bearbeiter</translation>
</message>
<message>
  <source>Who signs the report.</source>
  <translation>Wer den Bericht unterschreibt.</translation>
</message>
<message>
  <source>Instrument</source>
  <translation>Instrument</translation>
</message>
<message>
  <source>Its type and number, for the report.</source>
  <translation>Typ und Nummer, für den Bericht.</translation>
</message>
<message>
  <source>Angles in the report</source>
  <translation>Winkel im Bericht</translation>
</message>
<message>
  <source>If left empty: in the unit in which they were observed.</source>
  <translation>Wenn leer: in der Einheit, in der sie gemessen wurden.</translation>
</message>
<message>
  <source>Degrees, minutes and seconds</source>
  <translation>Grad, Minuten und Sekunden</translation>
</message>
<message>
  <source>Decimals in the list</source>
  <translation>Nachkommastellen in der Liste</translation>
</message>
<message>
  <source>Name, easting, northing, height and code of each station, in the order of the names.</source>
  <translation>Name, Rechtswert, Hochwert, Höhe und Code jedes Punkts, nach Namen geordnet.</translation>
</message>
<message>
  <source>List of coordinates</source>
  <translation>Koordinatenliste</translation>
</message>
<message>
  <source>Outliers and excluded observations</source>
  <translation>Ausreißer und ausgeschlossene Beobachtungen</translation>
</message>
<message>
  <source>An outlier has |w| over {critical:.2f}, and still counts in the result. One blunder can also make neighbouring observations look like outliers. “Estimated error” is observed minus true, if only this observation is wrong.</source>
  <translation>Ein Ausreißer hat |w| über {critical:.2f} und geht noch ins Ergebnis ein. Ein grober Fehler kann auch seine Nachbarn markieren. „Geschätzter Fehler“ ist gemessen minus wahr, wenn allein diese Beobachtung falsch ist.</translation>
</message>
<message>
  <source>Estimated error</source>
  <translation>Geschätzter Fehler</translation>
</message>
<message>
  <source>Residuals by sight</source>
  <translation>Verbesserungen je Visur</translation>
</message>
<message>
  <source>A residual is adjusted minus observed, averaged over the n rounds of a sight. The range is the largest minus the smallest. |w| is the largest of Baarda's test values.</source>
  <translation>Eine Verbesserung ist ausgeglichen minus gemessen, gemittelt über die n Sätze einer Visur. Die Spanne ist die größte minus die kleinste. |w| ist die größte der Testgrößen nach Baarda.</translation>
</message>
<message>
  <source>Sight</source>
  <translation>Visur</translation>
</message>
<message>
  <source>Source</source>
  <translation>Quelle</translation>
</message>
<message>
  <source>range</source>
  <translation>Spanne</translation>
</message>
<message>
  <source>Sights without redundancy, and so without residuals ({kinds}): {count}.</source>
  <translation>Visuren ohne Redundanz und daher ohne Verbesserungen ({kinds}): {count}.</translation>
</message>
<message>
  <source>v is adjusted minus observed, and σ the standard deviation a priori. r is the redundancy number: the share of an error that shows in v, and w is Baarda's test value. MDB is the minimal detectable blunder, which the test finds with a probability of 80 %. v, σ and MDB are in {unit} or mm. Two faces are averaged.</source>
  <translation>v ist ausgeglichen minus gemessen, σ die Standardabweichung a priori. r ist der Redundanzanteil: der Anteil eines Fehlers, der sich in v zeigt, und w die Testgröße nach Baarda. MDB ist der grobe Fehler, den der Test in vier von fünf Fällen findet. v, σ und MDB sind in {unit} oder mm. Zwei Lagen sind gemittelt.</translation>
</message>
<message>
  <source>Of {count} observations, the {shown} with the largest |w| are listed.</source>
  <translation>Von {count} Beobachtungen sind die {shown} mit dem größten |w| aufgeführt.</translation>
</message>
<message>
  <source>Residuals of all observations</source>
  <translation>Verbesserungen aller Beobachtungen</translation>
</message>
<message>
  <source>Observed</source>
  <translation>Beobachtet</translation>
</message>
<message>
  <source>excluded by the user</source>
  <translation>vom Bearbeiter ausgeschlossen</translation>
</message>
<message>
  <source>excluded by a test</source>
  <translation>durch Test ausgeschlossen</translation>
</message>
<message>
  <source>fixed</source>
  <translation>fest</translation>
</message>
<message>
  <source>fixed position</source>
  <translation>Lage fest</translation>
</message>
<message>
  <source>fixed height</source>
  <translation>Höhe fest</translation>
</message>
<message>
  <source>weighted</source>
  <translation>gewichtet</translation>
</message>
<message>
  <source>datum</source>
  <translation>Datumspunkt</translation>
</message>
<message>
  <source>Latitude (°)</source>
  <translation>Breite (°)</translation>
</message>
<message>
  <source>Longitude (°)</source>
  <translation>Länge (°)</translation>
</message>
<message>
  <source>Height (m)</source>
  <translation>Höhe (m)</translation>
</message>
<message>
  <source>Coordinates</source>
  <translation>Koordinaten</translation>
</message>
<message>
  <source>σ are standard deviations in mm.</source>
  <translation>σ sind Standardabweichungen in mm.</translation>
</message>
<message>
  <source>H 95 % is the accuracy of the height in mm: {factor:.2f} times σH.</source>
  <translation>H 95 % ist die Genauigkeit der Höhe in mm: das {factor:.2f}-Fache von σH.</translation>
</message>
<message>
  <source>a and b are the semi-axes of the 95 % ellipse in mm: {factor:.2f} times those of the standard ellipse. θ is the bearing of a in {unit}.</source>
  <translation>a und b sind die Halbachsen der 95-%-Ellipse in mm: das {factor:.2f}-Fache derer der Standardellipse. θ ist der Richtungswinkel von a in {unit}.</translation>
</message>
<message>
  <source>degrees</source>
  <translation>Grad</translation>
</message>
<message>
  <source>Easting and northing are in units of {unit:.9g} m.</source>
  <translation>Rechts- und Hochwert stehen in Einheiten von {unit:.9g} m.</translation>
</message>
<message>
  <source>Grid bearing</source>
  <translation>Richtungswinkel</translation>
</message>
<message>
  <source>Grid (m)</source>
  <translation>Gitter (m)</translation>
</message>
<message>
  <source>Ellipsoid (m)</source>
  <translation>Ellipsoid (m)</translation>
</message>
<message>
  <source>Ground (m)</source>
  <translation>Natur (m)</translation>
</message>
<message>
  <source>Relative</source>
  <translation>Relativ</translation>
</message>
<message>
  <source>Limit</source>
  <translation>Grenze</translation>
</message>
<message>
  <source>Adjusted sides</source>
  <translation>Ausgeglichene Seiten</translation>
</message>
<message>
  <source>Accuracies are in mm, of one end relative to the other.</source>
  <translation>Genauigkeiten sind in mm und gelten für ein Ende relativ zum anderen.</translation>
</message>
<message>
  <source>The ground distance is horizontal, at the mean height of the ends.</source>
  <translation>Die Naturstrecke ist horizontal, in der mittleren Höhe der Enden.</translation>
</message>
<message>
  <source>The limit of a is {tolerance}. Sides that fail come first.</source>
  <translation>Die Grenze für a ist {tolerance}. Beanstandete Seiten stehen zuerst.</translation>
</message>
<message>
  <source>Grid scale factor</source>
  <translation>Gittermaßstab</translation>
</message>
<message>
  <source>Height factor</source>
  <translation>Höhenfaktor</translation>
</message>
<message>
  <source>Combined factor</source>
  <translation>Gesamtfaktor</translation>
</message>
<message>
  <source>Convergence</source>
  <translation>Meridiankonvergenz</translation>
</message>
<message>
  <source>Scale factor and convergence</source>
  <translation>Maßstab und Meridiankonvergenz</translation>
</message>
<message>
  <source>A ground distance times the combined factor is the grid distance. An azimuth minus the convergence is the grid bearing.</source>
  <translation>Eine Naturstrecke mal Gesamtfaktor ist die Gitterstrecke. Ein Azimut minus Meridiankonvergenz ist der Richtungswinkel.</translation>
</message>
<message>
  <source>This grid is not conformal: its scale differs with the direction.</source>
  <translation>Dieses Gitter ist nicht konform: Sein Maßstab hängt von der Richtung ab.</translation>
</message>
<message>
  <source>The table lists known stations, and the outermost, the highest and the lowest stations.</source>
  <translation>Aufgeführt sind bekannte Punkte, die äußersten, der höchste und der tiefste.</translation>
</message>
<message>
  <source>Triangles are known stations. Thick sides have an outlier, and are dashed if it was excluded.</source>
  <translation>Dreiecke sind bekannte Stationen. Dicke Seiten enthalten einen Ausreißer, gestrichelte einen ausgeschlossenen.</translation>
</message>
<message>
  <source>The 95 % confidence ellipses are enlarged {times:.10g} times. Those in the middle of a side are relative.</source>
  <translation>Die Ellipsen gelten für 95 % und sind {times:.10g}-fach vergrößert. Die in der Mitte einer Seite sind relative.</translation>
</message>
<message>
  <source>The sketch shows only an evenly spread selection; the layers have everything.</source>
  <translation>Die Skizze zeigt eine gleichmäßige Auswahl; die Layer enthalten alles.</translation>
</message>
<message>
  <source>The first {shown} of {count} are listed.</source>
  <translation>Die ersten {shown} von {count} sind aufgeführt.</translation>
</message>
<message>
  <source>Sides beyond the tolerance of {tolerance}: {failed} of {count}.</source>
  <translation>Seiten außerhalb der Toleranz von {tolerance}: {failed} von {count}.</translation>
</message>
<message>
  <source>The worst first: {sides}.</source>
  <translation>Die schlechteste zuerst: {sides}.</translation>
</message>
<message>
  <source>reached once, unchecked</source>
  <translation>einmal erreicht, unkontrolliert</translation>
</message>
<message>
  <source>misfit below 0.1 m</source>
  <translation>Klaffung unter 0,1 m</translation>
</message>
<message>
  <source>misfit 0.1 m to 1 m</source>
  <translation>Klaffung 0,1 m bis 1 m</translation>
</message>
<message>
  <source>misfit of 1 m or more</source>
  <translation>Klaffung ab 1 m</translation>
</message>
<message>
  <source>A triangle fails if its misclosure is larger than this.</source>
  <translation>Ein Dreieck besteht die Probe nicht, wenn sein Widerspruch größer ist.</translation>
</message>
<message>
  <source>Tolerance (arcseconds)</source>
  <translation>Fehlergrenze (Bogensekunden)</translation>
</message>
<message>
  <source>Triangle closures of a network</source>
  <translation>Dreiecksschlüsse eines Netzes</translation>
</message>
<message>
  <source>network,triangulation,closure,misclosure,blunder,directions,field book,Ferrero</source>
  <translation>Netz,Triangulation,Dreiecksschluss,Dreieckswiderspruch,grober Fehler,Richtungen,Feldbuch,Ferrero,network,triangulation,closure,misclosure,blunder,directions,field book</translation>
</message>
<message>
  <source>Finds every triangle whose three angles were observed, computes its misclosure with the spherical excess, and names the fewest sides that explain the failures.
Angles are formed within each set and then averaged.</source>
  <translation>Findet jedes Dreieck, dessen drei Winkel beobachtet sind, prüft seine Winkelsumme gegen den Exzess und nennt die wenigsten Seiten, die die Beanstandungen erklären.
Die Winkel werden in jedem Satz gebildet und dann gemittelt.</translation>
</message>
<message>
  <source>The limit is {limit:,} triangles.</source>
  <translation>Die Grenze liegt bei {limit} Dreiecken.</translation>
</message>
<message>
  <source>A direction read 20″ too large makes the triangles on both sides of it fail, with opposite signs. Only that side is named, with an error of about 20″.</source>
  <translation>Eine um 20″ zu groß abgelesene Richtung lässt die Dreiecke zu beiden Seiten mit entgegengesetztem Vorzeichen durchfallen. Genannt wird allein diese Seite, mit einem Fehler von etwa 20″.</translation>
</message>
<message>
  <source>Choose the {STATIONS} and the {OBSERVATIONS}, and check the field of the {DIRECTION_FIELD}. The other fields are found by their titles, and are among the advanced parameters. Set the {TOLERANCE}. If triangles fail, look at {SUSPECTS}.</source>
  <translation>Wählen Sie {STATIONS} und {OBSERVATIONS}, und prüfen Sie das Feld {DIRECTION_FIELD}. Die übrigen Felder werden an ihren Titeln erkannt und stehen bei den fortgeschrittenen Parametern. Setzen Sie {TOLERANCE}. Werden Dreiecke beanstandet, sehen Sie sich {SUSPECTS} an.</translation>
</message>
<message>
  <source>Approximate coordinates are enough.</source>
  <translation>Näherungskoordinaten genügen.</translation>
</message>
<message>
  <source>A polygon for each observed triangle.</source>
  <translation>Ein Polygon je beobachtetem Dreieck.</translation>
</message>
<message>
  <source>Triangle closures</source>
  <translation>Dreiecksschlüsse</translation>
</message>
<message>
  <source>A line for each side that best explains the failures.</source>
  <translation>Eine Linie je Seite, die die Beanstandungen am besten erklärt.</translation>
</message>
<message>
  <source>Suspect sides</source>
  <translation>Verdächtige Seiten</translation>
</message>
<message>
  <source>Too large in A→B, or too small in B→A</source>
  <translation>Zu groß in A→B oder zu klein in B→A</translation>
</message>
<message>
  <source>Failed triangles on this side</source>
  <translation>Beanstandete Dreiecke an dieser Seite</translation>
</message>
<message>
  <source>Other sides explain the failures as well</source>
  <translation>Andere Seiten erklären die Beanstandungen ebenso gut</translation>
</message>
<message>
  <source>Suspect side {side}: about {error:+.1f}″</source>
  <translation>Verdächtige Seite {side}: etwa {error:+.1f}″</translation>
</message>
<message>
  <source>One of several possible sides, {side}: about {error:+.1f}″</source>
  <translation>Eine von mehreren möglichen Seiten, {side}: etwa {error:+.1f}″</translation>
</message>
<message>
  <source>A triangle needs three points, and the layer has {count} that can be used.</source>
  <translation>Ein Dreieck braucht drei Punkte, der Layer hat aber {count} verwendbare.</translation>
</message>
<message>
  <source>Delaunay triangles of {points} points: {count}</source>
  <translation>Delaunay-Dreiecke aus {points} Punkten: {count}</translation>
</message>
<message>
  <source>It is in no triangle: it lies on another point, or all points lie in one line.</source>
  <translation>Er gehört zu keinem Dreieck: Er liegt auf einem anderen Punkt, oder alle Punkte liegen auf einer Linie.</translation>
</message>
<message>
  <source>The corners are named by the field {field}.</source>
  <translation>Die Ecken werden nach dem Feld {field} benannt.</translation>
</message>
<message>
  <source>A triangle needs three points, and the group {name} has {count}.</source>
  <translation>Ein Dreieck braucht drei Punkte, die Gruppe {name} hat aber {count}.</translation>
</message>
<message>
  <source>The triangle is degenerate: its corners lie in one line.</source>
  <translation>Das Dreieck ist entartet: Seine Ecken liegen auf einer Linie.</translation>
</message>
<message>
  <source>Reduce observations to the ellipsoid and the grid</source>
  <translation>Beobachtungen auf das Ellipsoid und ins Gitter reduzieren</translation>
</message>
<message>
  <source>reduction,directions,slope distance,zenith angle,height,skew normal,arc-to-chord,field book,total station</source>
  <translation>Reduktion,Richtungen,Schrägstrecke,Zenitwinkel,Höhe,Zielhöhe,windschiefe Normalen,Richtungsreduktion,Streckenreduktion,Feldbuch,Tachymeter,Totalstation,reduction,directions,slope distance,zenith angle,height,skew normal,arc-to-chord,field book,total station</translation>
</message>
<message>
  <source>Takes directions and slope distances from the terrain to the ellipsoid and on to any conformal grid.
dir_ell is the reading plus skew_corr and geod_corr; dir_grid is dir_ell minus delta.</source>
  <translation>Reduziert Richtungen und Schrägstrecken vom Gelände auf das Ellipsoid und weiter in ein beliebiges konformes Gitter.
dir_ell ist die Ablesung plus skew_corr und geod_corr; dir_grid ist dir_ell minus delta.</translation>
</message>
<message>
  <source>From 45° north, a target 100 km away in azimuth 45° and 1000 m high needs +0.054″ for its height and −0.014″ to the geodesic.</source>
  <translation>Von 45° Nord aus braucht ein 100 km entferntes, 1000 m hohes Ziel im Azimut 45° +0,054″ wegen seiner Höhe und −0,014″ auf die geodätische Linie.</translation>
</message>
<message>
  <source>Choose the {STATIONS} and the {OBSERVATIONS}. Check the fields {DIRECTION_FIELD}, {DISTANCE_FIELD} and {HEIGHT_FIELD}. The others, such as {ZENITH_FIELD} and {INSTRUMENT_HEIGHT_FIELD}, are found by their titles, and are among the advanced parameters. Choose the {GRID_CRS}, unless the stations are in it already.</source>
  <translation>Wählen Sie {STATIONS} und {OBSERVATIONS}. Prüfen Sie die Felder {DIRECTION_FIELD}, {DISTANCE_FIELD} und {HEIGHT_FIELD}. Die übrigen, etwa {ZENITH_FIELD} und {INSTRUMENT_HEIGHT_FIELD}, werden an ihren Titeln erkannt und stehen bei den fortgeschrittenen Parametern. Wählen Sie {GRID_CRS}, falls die Punkte nicht schon darin liegen.</translation>
</message>
<message>
  <source>In metres. Without it: the Z of the stations.</source>
  <translation>In Metern. Ohne Angabe: das Z der Stationen.</translation>
</message>
<message>
  <source>A line for each observation.</source>
  <translation>Eine Linie je Beobachtung.</translation>
</message>
<message>
  <source>Reduced observations</source>
  <translation>Reduzierte Beobachtungen</translation>
</message>
<message>
  <source>Direction reduction T − t</source>
  <translation>Richtungsreduktion T − t</translation>
</message>
<message>
  <source>Direction on the ellipsoid (in the angle format)</source>
  <translation>Richtung auf dem Ellipsoid (im Winkelformat)</translation>
</message>
<message>
  <source>Direction in the grid (in the angle format)</source>
  <translation>Richtung im Gitter (im Winkelformat)</translation>
</message>
<message>
  <source>Height difference from mark to mark, from the zenith angle</source>
  <translation>Trigonometrischer Höhenunterschied der Vermarkungen</translation>
</message>
<message>
  <source>The stations have no heights, so all are taken as 0.</source>
  <translation>Die Stationen haben keine Höhen; alle werden daher mit 0 angesetzt.</translation>
</message>
<message>
  <source>Its two stations lie at the same place.</source>
  <translation>Standpunkt und Zielpunkt liegen am selben Ort.</translation>
</message>
<message>
  <source>The slope distance is shorter than the difference in height, or far too long.</source>
  <translation>Die Schrägstrecke ist kürzer als der Höhenunterschied oder viel zu lang.</translation>
</message>
<message>
  <source>The deflection of the vertical is not applied.</source>
  <translation>Die Lotabweichung wird nicht angebracht.</translation>
</message>
<message>
  <source>In either face. It reduces the slope distance in place of the target's height.</source>
  <translation>In Lage I oder II. Die Schrägstrecke wird dann mit ihm statt mit der Höhe des Zielpunkts reduziert.</translation>
</message>
<message>
  <source>It has neither direction nor distance.</source>
  <translation>Die Zeile enthält weder Richtung noch Strecke.</translation>
</message>
<message>
  <source>The distance must be longer than zero.</source>
  <translation>Die Strecke muss länger als null sein.</translation>
</message>
<message>
  <source>{parameter} has no effect without {other}.</source>
  <translation>{parameter} hat ohne {other} keine Wirkung.</translation>
</message>
<message>
  <source>A zenith angle must lie between zero and a full turn.</source>
  <translation>Ein Zenitwinkel muss zwischen null und einem Vollkreis liegen.</translation>
</message>
<message>
  <source>Reciprocal distances disagree by up to {worst:.3f} m in: {sights}. Check the heights of the stations, instruments and targets, and the zenith angles.</source>
  <translation>Hin- und Rückmessung der Strecken weichen um bis zu {worst:.3f} m voneinander ab bei: {sights}. Prüfen Sie die Stations-, Instrumenten- und Zielhöhen und die Zenitwinkel.</translation>
</message>
<message>
  <source>Zenith angles contradict the stations' heights by up to {worst:.3f} m in: {sights}. Check the heights and the angle format.</source>
  <translation>Die Zenitwinkel widersprechen den Höhen der Stationen um bis zu {worst:.3f} m bei: {sights}. Prüfen Sie die Höhen und das Winkelformat.</translation>
</message>
<message>
  <source>{field} is blank for some distances, and is taken as 0 there.</source>
  <translation>{field} ist bei einigen Strecken leer und wird dort mit 0 angesetzt.</translation>
</message>
<message>
  <source>Solve triangles by Legendre's theorem</source>
  <translation>Dreiecke nach dem Satz von Legendre auflösen</translation>
</message>
<message>
  <source>triangle,Legendre,sine rule,sides,solve,excess,misclosure</source>
  <translation>Dreieck,Legendre,Sinussatz,Seiten,auflösen,Exzess,triangle,sine rule,sides,solve,excess,Widerspruch,misclosure</translation>
</message>
<message>
  <source>Finds the other sides of triangles from one side and the observed angles.
A third of the excess and of the misclosure is subtracted from each angle. The plane sine rule then gives the sides.</source>
  <translation>Berechnet aus einer Seite und den beobachteten Winkeln die übrigen Dreiecksseiten.
Von jedem Winkel wird ein Drittel des Exzesses und des Widerspruchs abgezogen. Der ebene Sinussatz ergibt dann die Seiten.</translation>
</message>
<message>
  <source>On Bessel's ellipsoid at 51°22′34″, a side of 105 972.85 m opposite the angle 86°13′59″, with 40°39′30″ and 53°06′46″ beside it, gives 69 193.93 m and 84 941.16 m.</source>
  <translation>Auf dem Bessel-Ellipsoid in 51°22′34″ Breite ergibt eine Seite von 105 972,85 m mit dem Gegenwinkel 86°13′59″ und den anliegenden Winkeln 40°39′30″ und 53°06′46″ die Seiten 69 193,93 m und 84 941,16 m.</translation>
</message>
<message>
  <source>Choose the table of {INPUT}, and the fields of the {SIDE_FIELD} and of two or three angles. A table without geometry also needs {LATITUDE_FIELD} and, among the advanced parameters, {REFERENCE_ELLIPSOID}.</source>
  <translation>Wählen Sie die Tabelle {INPUT} und die Felder für {SIDE_FIELD} und zwei oder drei Winkel. Eine Tabelle ohne Geometrie braucht außerdem {LATITUDE_FIELD} und, bei den fortgeschrittenen Parametern, {REFERENCE_ELLIPSOID}.</translation>
</message>
<message>
  <source>A row for each triangle. A table without a CRS needs REFERENCE_ELLIPSOID.</source>
  <translation>Eine Zeile je Dreieck. Eine Tabelle ohne KBS braucht REFERENCE_ELLIPSOID.</translation>
</message>
<message>
  <source>In metres on the ellipsoid. It lies opposite angle A.</source>
  <translation>In Metern auf dem Ellipsoid. Sie liegt dem Winkel A gegenüber.</translation>
</message>
<message>
  <source>Known side</source>
  <translation>Bekannte Seite</translation>
</message>
<message>
  <source>Without angle C there is no misclosure.</source>
  <translation>Ohne den Winkel C gibt es keinen Dreieckswiderspruch.</translation>
</message>
<message>
  <source>The mean latitude, in the format of the angles. Without it: that of the geometry.</source>
  <translation>Die Mittelbreite, im Format der Winkel. Ohne Angabe: die der Geometrie.</translation>
</message>
<message>
  <source>Latitude</source>
  <translation>Breite</translation>
</message>
<message>
  <source>The input's rows.</source>
  <translation>Die Zeilen der Eingabe.</translation>
</message>
<message>
  <source>Solved triangles</source>
  <translation>Aufgelöste Dreiecke</translation>
</message>
<message>
  <source>Plane angle {letter}</source>
  <translation>Ebener Winkel {letter}</translation>
</message>
<message>
  <source>The side must be longer than zero.</source>
  <translation>Die Seite muss länger als null sein.</translation>
</message>
<message>
  <source>The triangle is degenerate: its angles do not form a plane triangle.</source>
  <translation>Das Dreieck ist entartet: Seine Winkel ergeben kein ebenes Dreieck.</translation>
</message>
<message>
  <source>It is too large for Legendre's theorem.</source>
  <translation>Das Dreieck ist für den Satz von Legendre zu groß.</translation>
</message>
<message>
  <source>Legendre's theorem loses accuracy on sides over about 300 km.</source>
  <translation>Der Satz von Legendre verliert bei Seiten über etwa 300 km an Genauigkeit.</translation>
</message>
<message>
  <source>The latitude is over 90°.</source>
  <translation>Die Breite ist größer als 90°.</translation>
</message>
<message>
  <source>Compute a chain of triangles</source>
  <translation>Dreieckskette berechnen</translation>
</message>
<message>
  <source>chain,triangulation,network,coordinates,Legendre,arc measurement</source>
  <translation>Kette,Triangulation,Netz,Koordinaten,Legendre,Gradmessung,chain,triangulation,network,coordinates,arc measurement</translation>
</message>
<message>
  <source>Carries position and azimuth from two known stations through all connected triangles, best-shaped first.
No sight between the two is needed. With more known stations, the two farthest apart are used and the others show their misfit. This is not a least-squares adjustment.</source>
  <translation>Überträgt Lage und Azimut von zwei bekannten Stationen durch alle verbundenen Dreiecke, die am besten geformten zuerst.
Die beiden brauchen keine Sicht zueinander. Bei mehr bekannten Stationen werden die beiden am weitesten entfernten verwendet, und die übrigen zeigen ihre Klaffung. Dies ist keine Ausgleichung nach kleinsten Quadraten.</translation>
</message>
<message>
  <source>From Inselsberg and Brocken and the directions observed at all three stations, Hohehagen is placed 84 941 m from Inselsberg.</source>
  <translation>Aus Inselsberg und Brocken und den auf allen drei Stationen beobachteten Richtungen ergibt sich Hohehagen 84 941 m vom Inselsberg entfernt.</translation>
</message>
<message>
  <source>Choose two or more known points as {STATIONS}, and the directions as {OBSERVATIONS}. Check the field of the {DIRECTION_FIELD}. The other fields are found by their titles, and are among the advanced parameters.</source>
  <translation>Wählen Sie zwei oder mehr bekannte Punkte als {STATIONS} und die Richtungen als {OBSERVATIONS}. Prüfen Sie das Feld {DIRECTION_FIELD}. Die übrigen Felder werden an ihren Titeln erkannt und stehen bei den fortgeschrittenen Parametern.</translation>
</message>
<message>
  <source>Only the known stations, at their exact positions.</source>
  <translation>Nur die bekannten Stationen, in ihrer genauen Lage.</translation>
</message>
<message>
  <source>A station's name. Without it: a known station from which the chain is computed.</source>
  <translation>Der Name einer Station. Ohne Angabe: eine bekannte Station, auf die sich die Kette stützt.</translation>
</message>
<message>
  <source>Start of the long geodesic</source>
  <translation>Anfang der langen geodätischen Linie</translation>
</message>
<message>
  <source>End of the long geodesic</source>
  <translation>Ende der langen geodätischen Linie</translation>
</message>
<message>
  <source>A point for each station, without height.</source>
  <translation>Ein Punkt je Station, ohne Höhe.</translation>
</message>
<message>
  <source>Computed stations</source>
  <translation>Berechnete Stationen</translation>
</message>
<message>
  <source>The geodesic between the start and the end.</source>
  <translation>Die geodätische Linie zwischen Anfang und Ende.</translation>
</message>
<message>
  <source>Long geodesic</source>
  <translation>Lange geodätische Linie</translation>
</message>
<message>
  <source>Known station</source>
  <translation>Bekannte Station</translation>
</message>
<message>
  <source>Misfit where it is reached again</source>
  <translation>Klaffung bei erneutem Erreichen</translation>
</message>
<message>
  <source>No chain of observed triangles joins two known stations. Check the names, and that the triangles share sides.</source>
  <translation>Keine Kette beobachteter Dreiecke verbindet zwei bekannte Stationen. Prüfen Sie die Namen und ob die Dreiecke gemeinsame Seiten haben.</translation>
</message>
<message>
  <source>START and END name the same station.</source>
  <translation>START und END nennen dieselbe Station.</translation>
</message>
<message>
  <source>The chain is computed from {stations}.</source>
  <translation>Die Kette stützt sich auf {stations}.</translation>
</message>
<message>
  <source>The largest misfit is {misfit:.4f} m, at {name}.</source>
  <translation>Die größte Klaffung beträgt {misfit:.4f} m, bei {name}.</translation>
</message>
<message>
  <source>Triangles over the tolerance were used: {count}. Check the network's closures first.</source>
  <translation>Verwendete Dreiecke über der Fehlergrenze: {count}. Prüfen Sie zuerst die Dreiecksschlüsse des Netzes.</translation>
</message>
<message>
  <source>Not reached: {stations}</source>
  <translation>Nicht erreicht: {stations}</translation>
</message>
<message>
  <source>No chain of triangles reaches the station {name}.</source>
  <translation>Keine Dreieckskette erreicht die Station {name}.</translation>
</message>
<message>
  <source>Spherical excess of triangles</source>
  <translation>Sphärischer Exzess von Dreiecken</translation>
</message>
<message>
  <source>triangle,excess,misclosure,closure,Ferrero,triangulation,angles,check</source>
  <translation>Dreieck,Exzess,Dreieckswiderspruch,Dreiecksschluss,Ferrero,Triangulation,Winkel,Probe,triangle,excess,misclosure,closure,triangulation,angles,check</translation>
</message>
<message>
  <source>Computes the sides, angles and spherical excess of triangles, and checks observed angles against it.
The exact excess is the sum of the angles between geodesics, minus 180°. The misclosure is the observed sum, minus 180°, minus the excess.</source>
  <translation>Berechnet Seiten, Winkel und sphärischen Exzess von Dreiecken und prüft beobachtete Winkel daran.
Der strenge Exzess ist die Summe der Winkel zwischen den geodätischen Linien, vermindert um 180°. Der Dreieckswiderspruch ist die beobachtete Summe, vermindert um 180° und den Exzess.</translation>
</message>
<message>
  <source>Gauss's triangle Inselsberg–Hohehagen–Brocken has an excess of 14.85″. Its angles add up to 180°00′15″, so the misclosure is +0.15″.</source>
  <translation>Das Gaußsche Dreieck Inselsberg–Hohehagen–Brocken hat einen Exzess von 14,85″. Seine Winkel ergeben zusammen 180°00′15″; der Widerspruch ist also +0,15″.</translation>
</message>
<message>
  <source>Choose the {INPUT}. Three points make one triangle. More points are joined to a net of triangles, unless {GROUP_FIELD} says which three belong together. If drawn triangles have observed angles, choose the three fields and the {TOLERANCE}.</source>
  <translation>Wählen Sie {INPUT}. Drei Punkte bilden ein Dreieck. Mehr Punkte werden zu einem Dreiecksnetz verbunden, wenn nicht {GROUP_FIELD} sagt, welche drei zusammengehören. Haben gezeichnete Dreiecke gemessene Winkel, wählen Sie die drei Felder und {TOLERANCE}.</translation>
</message>
<message>
  <source>Polygons or closed lines of three corners, or points. More than three points are joined to their Delaunay triangles on the ellipsoid. Side a lies opposite the first vertex.</source>
  <translation>Polygone oder geschlossene Linien mit drei Ecken, oder Punkte. Mehr als drei Punkte werden zu ihren Delaunay-Dreiecken auf dem Ellipsoid verbunden. Die Seite a liegt dem ersten Stützpunkt gegenüber.</translation>
</message>
<message>
  <source>Triangles or points</source>
  <translation>Dreiecke oder Punkte</translation>
</message>
<message>
  <source>For points: the three that have the same value make a triangle.</source>
  <translation>Für Punkte: Je drei mit demselben Wert bilden ein Dreieck.</translation>
</message>
<message>
  <source>Give all three or none, in any order.</source>
  <translation>Geben Sie alle drei oder keinen an, in beliebiger Reihenfolge.</translation>
</message>
<message>
  <source>The misclosure and the status appear only with observed angles, and the stations only with points. A triangle of points has the fields of the first.</source>
  <translation>Widerspruch und Status erscheinen nur mit beobachteten Winkeln, die Stationen nur bei Punkten. Ein Dreieck aus Punkten hat die Felder des ersten.</translation>
</message>
<message>
  <source>Checked triangles</source>
  <translation>Geprüfte Dreiecke</translation>
</message>
<message>
  <source>Angle at vertex 1</source>
  <translation>Winkel an der Ecke 1</translation>
</message>
<message>
  <source>Angle at vertex 2</source>
  <translation>Winkel an der Ecke 2</translation>
</message>
<message>
  <source>Angle at vertex 3</source>
  <translation>Winkel an der Ecke 3</translation>
</message>
<message>
  <source>Classical excess F/r²</source>
  <translation>Klassischer Exzess F/r²</translation>
</message>
<message>
  <source>Observed angles belong to triangles, not to points. Draw the triangles first and add the angles to them, or use “Triangle closures of a network”.</source>
  <translation>Beobachtete Winkel gehören zu Dreiecken, nicht zu Punkten. Zeichnen Sie zuerst die Dreiecke und tragen Sie die Winkel dort ein, oder verwenden Sie „Dreiecksschlüsse eines Netzes“.</translation>
</message>
<message>
  <source>The coordinates are of the epochs {first:g} and {second:g}. The motion of the ground between them is not applied.</source>
  <translation>Die Koordinaten gehören zu den Epochen {first:g} und {second:g}. Die Bodenbewegung dazwischen wird nicht angebracht.</translation>
</message>
<message>
  <source>There is no transformation from the datum {source} to {target}.</source>
  <translation>Es gibt keine Transformation vom Datum {source} nach {target}.</translation>
</message>
<message>
  <source>Transforming from the datum {source} to {target}.</source>
  <translation>Transformation vom Datum {source} nach {target}.</translation>
</message>
<message>
  <source>Some points lie outside the grid of the project's transformation from the datum {source} to {target}. For these points, QGIS's fallback transformation is used.</source>
  <translation>Einige Punkte liegen außerhalb des Gitters der im Projekt gewählten Transformation vom Datum {source} nach {target}. Nur für sie gilt die Ersatztransformation von QGIS.</translation>
</message>
<message>
  <source>No transformation is known here from the datum {source} to {target}, so they are taken as the same. Modern datums like these mostly agree within a few metres.</source>
  <translation>Hier ist keine Transformation vom Datum {source} nach {target} bekannt; beide werden daher gleichgesetzt. Solche modernen Bezugssysteme stimmen meist auf wenige Meter überein.</translation>
</message>
<message>
  <source>Only a very approximate (“ballpark”) transformation leads from the datum {source} to {target} here. Positions may be wrong by hundreds of metres.</source>
  <translation>Vom Datum {source} nach {target} führt hier nur eine grobe Näherung (Ballpark-Transformation). Die Lage kann um Hunderte Meter falsch sein.</translation>
</message>
<message>
  <source>QGIS cannot make a CRS from {text}.</source>
  <translation>QGIS kann aus {text} kein KBS bilden.</translation>
</message>
<message>
  <source>{crs} is a geographic CRS, and has no grid.</source>
  <translation>{crs} ist ein geographisches KBS und hat kein Gitter.</translation>
</message>
<message>
  <source>Ellipsoid: {ellipsoid}</source>
  <translation>Ellipsoid: {ellipsoid}</translation>
</message>
<message>
  <source>The flattening is over 1/50, so the stated accuracies are not guaranteed.</source>
  <translation>Die Abplattung ist größer als 1/50; die angegebenen Genauigkeiten gelten daher nicht.</translation>
</message>
<message>
  <source>The CRS {crs} gives no latitudes and longitudes on an ellipsoid. Use a geographic or a projected CRS.</source>
  <translation>Das KBS {crs} liefert keine Breiten und Längen auf einem Ellipsoid. Verwenden Sie ein geographisches oder ein projiziertes KBS.</translation>
</message>
<message>
  <source>QGIS cannot turn the CRS {crs} into latitudes and longitudes. Check the layer's CRS.</source>
  <translation>QGIS kann das KBS {crs} nicht in Breiten und Längen umrechnen. Prüfen Sie das KBS des Layers.</translation>
</message>
<message>
  <source>QGIS cannot project into {crs}. Choose another CRS.</source>
  <translation>QGIS kann nicht nach {crs} projizieren. Wählen Sie ein anderes KBS.</translation>
</message>
<message>
  <source>The CRS that the coordinates are in, such as 'EPSG:25832'. Without it: the layer's. Its ellipsoid is used, never the project's.</source>
  <translation>Das KBS der Koordinaten, etwa 'EPSG:25832'. Ohne Angabe: das des Layers. Es gilt sein Ellipsoid, nie das des Projekts.</translation>
</message>
<message>
  <source>A point, line or polygon.</source>
  <translation>Ein Punkt, eine Linie oder ein Polygon.</translation>
</message>
<message>
  <source>A second geometry, in the same CRS.</source>
  <translation>Eine weitere Geometrie im selben KBS.</translation>
</message>
<message>
  <source>A single point.</source>
  <translation>Ein einzelner Punkt.</translation>
</message>
<message>
  <source>The shortest distance between two geometries on the ellipsoid, in metres. Heights do not count. Geometries that touch or contain one another give 0.</source>
  <translation>Die kürzeste Entfernung zwischen zwei Geometrien auf dem Ellipsoid, in Metern. Höhen zählen nicht. Geometrien, die einander berühren oder enthalten, ergeben 0.</translation>
</message>
<message>
  <source>The azimuth in which the shortest geodesic leaves a for b, in degrees clockwise from true north, from 0 to under 360. Geometries that touch give NULL.</source>
  <translation>Das Azimut, in dem die kürzeste geodätische Linie von a nach b abgeht, in Grad von geographisch Nord im Uhrzeigersinn, von 0 bis unter 360. Geometrien, die einander berühren, ergeben NULL.</translation>
</message>
<message>
  <source>The point at the end of a geodesic, in the same CRS, with the start's Z and M.</source>
  <translation>Der Endpunkt einer geodätischen Linie, im selben KBS, mit Z und M des Anfangspunkts.</translation>
</message>
<message>
  <source>Metres on the ellipsoid, or a text such as '12 NM'. It may be negative.</source>
  <translation>Meter auf dem Ellipsoid oder ein Text wie '12 NM'. Sie darf negativ sein.</translation>
</message>
<message>
  <source>Clockwise from true north: degrees, not the radians of project(), or a text such as '45°30′', '50 gon' or 'N45W'.</source>
  <translation>Im Uhrzeigersinn von geografisch Nord: Grad, nicht das Bogenmaß von project(), oder ein Text wie '45°30′', '50 gon' oder 'N45W'.</translation>
</message>
<message>
  <source>By how much the angles of a geodesic triangle on the ellipsoid exceed 180°, in arcseconds.</source>
  <translation>Um wie viel die Winkelsumme eines geodätischen Dreiecks auf dem Ellipsoid 180° übersteigt, in Bogensekunden.</translation>
</message>
<message>
  <source>A polygon or closed line of three corners.</source>
  <translation>Ein Polygon oder eine geschlossene Linie mit drei Ecken.</translation>
</message>
<message>
  <source>The meridian convergence of a projected CRS at a point, in degrees: grid bearing = azimuth − convergence. In the northern hemisphere it is positive east of the central meridian.</source>
  <translation>Die Meridiankonvergenz eines projizierten KBS in einem Punkt, in Grad: Richtungswinkel = Azimut − Konvergenz. Auf der Nordhalbkugel ist sie östlich des Hauptmeridians positiv.</translation>
</message>
<message>
  <source>The scale factor of a projected CRS at a point: a short length in the grid ÷ that on the ellipsoid. In a grid that is not conformal it is the geometric mean of the largest and the smallest scale, which is valid only for areas.</source>
  <translation>Der Maßstabsfaktor eines projizierten KBS in einem Punkt: eine kurze Strecke im Gitter ÷ dieselbe auf dem Ellipsoid. In einem nicht konformen Gitter ist er das geometrische Mittel aus größtem und kleinstem Maßstab, das nur für Flächen zutrifft.</translation>
</message>
<message>
  <source>Decimal degrees from an angle as people write it. South and west are negative.</source>
  <translation>Dezimalgrad aus einem Winkel in üblicher Schreibweise. Süd und West sind negativ.</translation>
</message>
<message>
  <source>Degrees, minutes and seconds; gon; or a number, with a point or a comma.</source>
  <translation>Grad, Minuten und Sekunden; Gon; oder eine Zahl mit Punkt oder Komma.</translation>
</message>
<message>
  <source>The unit of a plain number: 'degrees' (the default), 'gon' or 'packed' (DDD.MMSS).</source>
  <translation>Für eine bloße Zahl: 'degrees' (Grad, die Vorgabe), 'gon' oder 'packed' (GGG.MMSS).</translation>
</message>
<message>
  <source>Classical Geodesy</source>
  <translation>Klassische Geodäsie</translation>
</message>
<message>
  <source>The argument {name} must be a geometry, not {text}.</source>
  <translation>Das Argument {name} muss eine Geometrie sein, nicht {text}.</translation>
</message>
<message>
  <source>Syntax</source>
  <translation>Syntax</translation>
</message>
<message>
  <source>Arguments</source>
  <translation>Argumente</translation>
</message>
<message>
  <source>Examples</source>
  <translation>Beispiele</translation>
</message>
<message>
  <source>There is no layer with a CRS here. Add the argument crs, such as 'EPSG:4326'.</source>
  <translation>Hier gibt es keinen Layer mit einem KBS. Ergänzen Sie das Argument crs, etwa 'EPSG:4326'.</translation>
</message>
<message>
  <source>The geometry is in the layer's degrees, not in {crs}. Bring it there with transform($geometry, @layer_crs, …).</source>
  <translation>Die Geometrie liegt in den Gradkoordinaten des Layers vor, nicht in {crs}. Transformieren Sie sie mit transform($geometry, @layer_crs, …).</translation>
</message>
<message>
  <source>{text} is not a CRS that QGIS knows. Write it like 'EPSG:25832'.</source>
  <translation>{text} ist kein KBS, das QGIS kennt. Schreiben Sie es wie 'EPSG:25832'.</translation>
</message>
<message>
  <source>It needs a single point. Take one with centroid(), start_point() or point_n().</source>
  <translation>Die Funktion braucht einen einzelnen Punkt. Bilden Sie einen mit centroid(), start_point() oder point_n().</translation>
</message>
<message>
  <source>x = {x:.10g}, y = {y:.10g} is not a valid position in {crs}. Check the CRS.</source>
  <translation>x = {x:.10g}, y = {y:.10g} ist kein Ort in {crs}. Prüfen Sie das KBS.</translation>
</message>
<message>
  <source>{name} needs the plugin Classical Geodesy.</source>
  <translation>{name} braucht die Erweiterung Classical Geodesy.</translation>
</message>
<message>
  <source>Another expression function is already called {name}.</source>
  <translation>Eine andere Ausdrucksfunktion heißt bereits {name}.</translation>
</message>
<message>
  <source>The new point lies beyond the range of {crs}.</source>
  <translation>Der neue Punkt liegt außerhalb der Reichweite von {crs}.</translation>
</message>
<message>
  <source>{text} is not an angle format. Choose from {formats}.</source>
  <translation>{text} ist kein Winkelformat. Zur Wahl stehen {formats}.</translation>
</message>
<message>
  <source>{crs} is a geographic CRS, and has no grid. Bring the point into a projected CRS with transform(), and give that as the argument crs.</source>
  <translation>{crs} ist ein geographisches KBS und hat kein Gitter. Bringen Sie den Punkt mit transform() in ein projiziertes KBS und geben Sie dieses als Argument crs an.</translation>
</message>
<message>
  <source>Format of the angle fields</source>
  <translation>Format der Winkelfelder</translation>
</message>
<message>
  <source>The unit of a plain number. A text with unit signs, such as 40°39′30″ or 45.17g, is read in its own unit.</source>
  <translation>Was eine bloße Zahl bedeutet. Text mit Einheitenzeichen wie 40°39′30″ oder 45,17g wird so gelesen, wie er bezeichnet ist.</translation>
</message>
<message>
  <source>Degrees (decimal, or degrees, minutes and seconds as text)</source>
  <translation>Grad (dezimal oder als Text mit ° ′ ″)</translation>
</message>
<message>
  <source>Packed DDD.MMSS</source>
  <translation>Gepackt GGG.MMSS</translation>
</message>
<message>
  <source>Observed angle {letter}</source>
  <translation>Beobachteter Winkel {letter}</translation>
</message>
<message>
  <source>The angles look like {other}: in that format the triangles close, but as {chosen} they do not. Change {parameter}.</source>
  <translation>Die Winkel scheinen das Format {other} zu haben: So gelesen schließen die Dreiecke, im Format {chosen} nicht. Ändern Sie {parameter}.</translation>
</message>
<message>
  <source>Most triangles have very large misclosures. Check the fields and the angle format: are the angles in gon, or in degrees?</source>
  <translation>Die meisten Dreiecke haben grobe Widersprüche. Prüfen Sie die Felder und das Winkelformat: Sind die Winkel in Gon oder in Grad angegeben?</translation>
</message>
<message>
  <source>An angle of a triangle must lie between 0° and 180°. Is the angle format right?</source>
  <translation>Ein Dreieckswinkel muss zwischen 0° und 180° liegen. Stimmt das Winkelformat?</translation>
</message>
<message>
  <source>Any conformal CRS: transverse or oblique Mercator, Lambert, stereographic, Krovak. Without it and without a central meridian: the input's own CRS if that is a transverse Mercator, else the 3° Gauss–Krüger zone at the layer's centre.</source>
  <translation>Ein beliebiges konformes KBS: transversale oder schiefachsige Mercator-Abbildung, Lambert, stereographisch, Krovak. Ohne KBS und ohne Hauptmeridian: das KBS der Eingabe, wenn es eine transversale Mercator-Abbildung ist, sonst der 3°-Gauß-Krüger-Streifen in der Mitte des Layers.</translation>
</message>
<message>
  <source>{parameter}: {crs} is not conformal: it changes angles, and its scale depends on the direction. Choose a conformal CRS.</source>
  <translation>{parameter}: {crs} ist nicht konform: Es verzerrt Winkel, und sein Maßstab hängt von der Richtung ab. Wählen Sie ein konformes KBS.</translation>
</message>
<message>
  <source>The grid values are those of a Gauss–Krüger zone, not of the input's CRS {crs}. Set {parameter} to that CRS if it is conformal, else to the grid that you work in.</source>
  <translation>Die Gitterwerte gelten für einen Gauß-Krüger-Streifen, nicht für {crs}, das KBS der Eingabe. Setzen Sie {parameter} auf dieses KBS, wenn es konform ist, sonst auf das Gitter, in dem Sie arbeiten.</translation>
</message>
<message>
  <source>{crs} is a geographic CRS. Choose a projected one in {parameter}.</source>
  <translation>{crs} ist ein geographisches KBS. Wählen Sie in {parameter} ein projiziertes.</translation>
</message>
<message>
  <source>Grid: {name}, {method}</source>
  <translation>Gitter: {name}, {method}</translation>
</message>
<message>
  <source>QGIS cannot project it into {crs}.</source>
  <translation>QGIS kann das Objekt nicht nach {crs} projizieren.</translation>
</message>
<message>
  <source>It crosses the edge of the map projection, or touches a point where the scale is not defined.</source>
  <translation>Das Objekt kreuzt den Rand der Abbildung oder berührt einen Punkt, in dem sie keinen Maßstab hat.</translation>
</message>
<message>
  <source>If left empty, the column called {names}.</source>
  <translation>Ist nichts gewählt, gilt die Spalte namens {names}.</translation>
</message>
<message>
  <source>The name that the station has in the observations.</source>
  <translation>Der Name, unter dem eine Station in den Beobachtungen vorkommt.</translation>
</message>
<message>
  <source>The station at which the instrument stands.</source>
  <translation>Die Station, auf der das Instrument steht.</translation>
</message>
<message>
  <source>From</source>
  <translation>Standpunkt</translation>
</message>
<message>
  <source>The station that is sighted.</source>
  <translation>Die Station, die angezielt wird.</translation>
</message>
<message>
  <source>To</source>
  <translation>Zielpunkt</translation>
</message>
<message>
  <source>Each set has its own zero. Without it, all readings at a station form one set.</source>
  <translation>Jeder Satz hat seine eigene Nullrichtung. Ohne Angabe bilden alle Ablesungen einer Station einen Satz.</translation>
</message>
<message>
  <source>In metres above the station's mark.</source>
  <translation>In Metern über der Vermarkung des Standpunkts.</translation>
</message>
<message>
  <source>In metres above the mark that is sighted.</source>
  <translation>In Metern über der Vermarkung des Zielpunkts.</translation>
</message>
<message>
  <source>The station name {name} occurs more than once.</source>
  <translation>Der Stationsname {name} kommt mehrfach vor.</translation>
</message>
<message>
  <source>The name {name} matches several stations. Write it exactly like one of them.</source>
  <translation>Der Name {name} passt zu mehreren Stationen. Schreiben Sie ihn genau wie eine davon.</translation>
</message>
<message>
  <source>The station {name} is unknown.</source>
  <translation>Die Station {name} ist unbekannt.</translation>
</message>
<message>
  <source>Some directions have no set at: {stations}. They are taken as one further set. If they belong to another, fill in {field}.</source>
  <translation>Einige Richtungen haben keinen Satz auf: {stations}. Sie gelten als ein weiterer Satz. Gehören sie zu einem anderen, füllen Sie {field} aus.</translation>
</message>
<message>
  <source>A raster of geoid heights above the ellipsoid, such as a .gtx file or one of PROJ's GeoTIFFs. It takes the place of the single geoid height. What lies outside it is rejected.</source>
  <translation>Ein Raster der Geoidhöhen über dem Ellipsoid, etwa eine .gtx-Datei oder ein GeoTIFF von PROJ. Es ersetzt die einzelne Geoidhöhe. Was außerhalb liegt, wird zurückgewiesen.</translation>
</message>
<message>
  <source>Geoid: {file}, interpolated bilinearly.</source>
  <translation>Geoid: {file}, bilinear interpoliert.</translation>
</message>
<message>
  <source>The geoid's CRS lies on the ellipsoid {own}, but the computation on {other}. Geoid heights are valid for one datum only: on another they may be wrong by 50 m or more, which is 8 ppm in a distance. Use a geoid that was made for your datum.</source>
  <translation>Das KBS des Geoids liegt auf dem Ellipsoid {own}, die Berechnung aber auf {other}. Geoidhöhen gelten nur für ein Datum: In einem anderen können sie um 50 m und mehr falsch sein, das sind 8 ppm in einer Strecke. Verwenden Sie ein Geoid für Ihr Datum.</translation>
</message>
<message>
  <source>It lies outside the geoid, or where the geoid has no data.</source>
  <translation>Es liegt außerhalb des Geoids oder dort, wo das Geoid keine Daten hat.</translation>
</message>
<message>
  <source>The geoid has no CRS. Its coordinates are read as degrees.</source>
  <translation>Das Geoid hat kein KBS. Seine Koordinaten werden als Grad gelesen.</translation>
</message>
<message>
  <source>The raster has no CRS. Load it, and set the layer's CRS.</source>
  <translation>Das Raster hat kein KBS. Laden Sie es und setzen Sie das KBS des Layers.</translation>
</message>
<message>
  <source>{parameter} is higher or steeper than the Earth's geoid. Is it a terrain model, or not in metres?</source>
  <translation>{parameter} ist höher oder steiler als das Geoid der Erde. Ist es ein Geländemodell, oder nicht in Metern?</translation>
</message>
<message>
  <source>Any transverse Mercator CRS. Without it and without a central meridian: the input's own CRS if that is one, else the 3° Gauss–Krüger zone at the layer's centre.</source>
  <translation>Ein beliebiges KBS in transversaler Mercator-Abbildung. Ohne KBS und ohne Hauptmeridian: das KBS der Eingabe, wenn es ein solches ist, sonst der 3°-Gauß-Krüger-Streifen in der Mitte des Layers.</translation>
</message>
<message>
  <source>Defines a grid of your own, in place of a CRS.</source>
  <translation>Legt anstelle eines KBS ein eigenes Gitter fest.</translation>
</message>
<message>
  <source>Along the central meridian of a grid of your own.</source>
  <translation>Auf dem Hauptmeridian eines eigenen Gitters.</translation>
</message>
<message>
  <source>Scale factor</source>
  <translation>Maßstabsfaktor</translation>
</message>
<message>
  <source>It lies more than {reach:,.0f} km from the grid's central meridian.</source>
  <translation>Das Objekt liegt mehr als {reach:.0f} km vom Hauptmeridian des Gitters entfernt.</translation>
</message>
<message>
  <source>Grid: {name}, central meridian {meridian:.10g}° from Greenwich, scale {scale:.10g}, origin latitude {latitude:.10g}°, false easting {easting:.12g}, false northing {northing:.12g}</source>
  <translation>Gitter: {name}, Hauptmeridian {meridian:.10g}° von Greenwich, Maßstab {scale:.10g}, Breite des Nullpunkts {latitude:.10g}°, Zuschlag zum Rechtswert {easting:.12g}, Zuschlag zum Hochwert {northing:.12g}</translation>
</message>
<message>
  <source>Gauss conformal</source>
  <translation>Gauß konform</translation>
</message>
<message>
  <source>It needs a central meridian.</source>
  <translation>Dazu ist ein Hauptmeridian nötig.</translation>
</message>
<message>
  <source>No grid was chosen, so the input's own CRS is the grid.</source>
  <translation>Es wurde kein Gitter gewählt; das KBS der Eingabe ist daher das Gitter.</translation>
</message>
<message>
  <source>No grid was chosen, so it is the 3° Gauss–Krüger zone {zone} at the layer's centre.</source>
  <translation>Es wurde kein Gitter gewählt; es gilt daher der 3°-Gauß-Krüger-Streifen {zone} in der Mitte des Layers.</translation>
</message>
<message>
  <source>The CRS in GRID_CRS defines the grid.</source>
  <translation>Das KBS in GRID_CRS legt das Gitter fest.</translation>
</message>
<message>
  <source>{parameter}: {crs} is not a transverse Mercator CRS.</source>
  <translation>{parameter}: {crs} ist kein KBS in transversaler Mercator-Abbildung.</translation>
</message>
<message>
  <source>Added to every height, to give the height above the ellipsoid.</source>
  <translation>Wird zu jeder Höhe addiert und ergibt so die ellipsoidische Höhe.</translation>
</message>
<message>
  <source>It has no height.</source>
  <translation>Das Objekt hat keine Höhe.</translation>
</message>
<message>
  <source>By the layer's CRS, Z is already a height above the ellipsoid. The geoid was added to it: if the CRS is right, leave the geoid out.</source>
  <translation>Laut KBS des Layers ist Z bereits eine Höhe über dem Ellipsoid. Das Geoid wurde hinzugezählt: Wenn das KBS stimmt, lassen Sie das Geoid weg.</translation>
</message>
<message>
  <source>Its height is far from any ground. Is it a code for a missing value?</source>
  <translation>Die Höhe liegt fern von jedem Gelände. Steht sie für einen fehlenden Wert?</translation>
</message>
<message>
  <source>{field} has no value.</source>
  <translation>{field} hat keinen Wert.</translation>
</message>
<message>
  <source>The heights are those of the column {field}, which differs from Z. If Z is the ground, rename the column.</source>
  <translation>Die Höhen stammen aus der Spalte {field}, die von Z abweicht. Ist Z das Gelände, benennen Sie die Spalte um.</translation>
</message>
<message>
  <source>These columns are read in metres, though the job has another unit too: {fields}. Write [usft], [ift] or [m] in their titles.</source>
  <translation>Diese Spalten werden in Metern gelesen, obwohl im Auftrag auch eine andere Einheit vorkommt: {fields}. Schreiben Sie [usft], [ift] oder [m] in ihre Titel.</translation>
</message>
<message>
  <source>A table with a row for each pointing.</source>
  <translation>Eine Tabelle mit einer Zeile je Zielung.</translation>
</message>
<message>
  <source>Warn if repeated pointings, or the same angle in different sets, differ by more.</source>
  <translation>Warnt, wenn wiederholte Zielungen oder derselbe Winkel in verschiedenen Sätzen stärker voneinander abweichen.</translation>
</message>
<message>
  <source>Greatest spread (arcseconds)</source>
  <translation>Größte Spannweite (Bogensekunden)</translation>
</message>
<message>
  <source>The station {name} is its own target.</source>
  <translation>Die Station {name} zielt sich selbst an.</translation>
</message>
<message>
  <source>Repeated pointings spread by up to {spread:.1f}″ in: {sights}.</source>
  <translation>Wiederholte Zielungen streuen um bis zu {spread:.1f}″ bei: {sights}.</translation>
</message>
<message>
  <source>Angles spread by up to {spread:.1f}″ between the sets at: {stations}.</source>
  <translation>Die Winkel streuen zwischen den Sätzen um bis zu {spread:.1f}″ auf: {stations}.</translation>
</message>
<message>
  <source>No triangle has all three of its angles observed, each within one set.</source>
  <translation>In keinem Dreieck sind alle drei Winkel beobachtet, jeder innerhalb eines Satzes.</translation>
</message>
<message>
  <source>The triangle {stations} is degenerate: its stations lie in one line.</source>
  <translation>Das Dreieck {stations} ist entartet: Seine Stationen liegen auf einer Linie.</translation>
</message>
<message>
  <source>The station {name} was rejected.</source>
  <translation>Die Station {name} wurde zurückgewiesen.</translation>
</message>
<message>
  <source>The column dir_grid holds directions in the grid, but they are read as directions on the ellipsoid. Choose dir_ell, or the observed ones.</source>
  <translation>Die Spalte dir_grid enthält Richtungen im Gitter, sie werden aber als Richtungen auf dem Ellipsoid gelesen. Wählen Sie dir_ell oder die beobachteten.</translation>
</message>
<message>
  <source>Vertex spacing</source>
  <translation>Stützpunktabstand</translation>
</message>
<message>
  <source>The longest step between vertices, in metres. 0 sets no limit.</source>
  <translation>Der längste Schritt zwischen Stützpunkten, in Metern. 0 setzt keine Grenze.</translation>
</message>
<message>
  <source>Drawing tolerance</source>
  <translation>Zeichentoleranz</translation>
</message>
<message>
  <source>Adds vertices until the drawn line stays within this many metres of the true curve.</source>
  <translation>Fügt Stützpunkte ein, bis die gezeichnete Linie höchstens so viele Meter von der wahren Kurve abweicht.</translation>
</message>
<message>
  <source>{parameter} must be at least 0.00001 m.</source>
  <translation>{parameter} muss mindestens 0,00001 m betragen.</translation>
</message>
<message>
  <source>Each part of a multipoint counts.</source>
  <translation>Jeder Teil eines Multipunkts zählt.</translation>
</message>
<message>
  <source>Azimuth (degrees)</source>
  <translation>Azimut (Grad)</translation>
</message>
<message>
  <source>It may be a quadrant bearing, such as N45-00-00W.</source>
  <translation>Auch ein Quadrantenwinkel wie N45-00-00W ist möglich.</translation>
</message>
<message>
  <source>In metres, or with a unit, such as 5 km, 12 NM or 2277 usft.</source>
  <translation>In Metern oder mit Einheit, etwa 5 km, 12 NM oder 2277 usft.</translation>
</message>
<message>
  <source>A value for each feature, in place of the one above.</source>
  <translation>Ein Wert je Objekt, anstelle des obigen.</translation>
</message>
<message>
  <source>{quantity} from a field</source>
  <translation>{quantity} aus einem Feld</translation>
</message>
<message>
  <source>Central meridian (degrees from Greenwich)</source>
  <translation>Hauptmeridian (Grad von Greenwich)</translation>
</message>
<message>
  <source>Where the northings of a system of your own begin.</source>
  <translation>Wo die Hochwerte eines eigenen Systems beginnen.</translation>
</message>
<message>
  <source>Latitude of the origin (degrees)</source>
  <translation>Breite des Nullpunkts (Grad)</translation>
</message>
<message>
  <source>The value at the origin of a system of your own, in its unit.</source>
  <translation>Der Wert im Nullpunkt eines eigenen Systems, in dessen Einheit.</translation>
</message>
<message>
  <source>False easting</source>
  <translation>Zuschlag zum Rechtswert</translation>
</message>
<message>
  <source>False northing</source>
  <translation>Zuschlag zum Hochwert</translation>
</message>
<message>
  <source>Northing (abscissa)</source>
  <translation>Hochwert (Abszisse)</translation>
</message>
<message>
  <source>Old northing of the control points</source>
  <translation>Alter Hochwert der Passpunkte</translation>
</message>
<message>
  <source>The coordinate along the meridian, which old lists call x.</source>
  <translation>Die Koordinate längs des Meridians, in alten Verzeichnissen x.</translation>
</message>
<message>
  <source>Easting (ordinate)</source>
  <translation>Rechtswert (Ordinate)</translation>
</message>
<message>
  <source>Old easting of the control points</source>
  <translation>Alter Rechtswert der Passpunkte</translation>
</message>
<message>
  <source>The coordinate across the meridian, which old lists call y.</source>
  <translation>Die Koordinate quer zum Meridian, in alten Verzeichnissen y.</translation>
</message>
<message>
  <source>Gauss's survey of Hanover and that of Baden counted south and west. If the CRS itself has such axes, no choice is needed here.</source>
  <translation>Die hannoversche Landesvermessung von Gauß und die badische zählten nach Süden und Westen. Bei einem KBS, das so zählt, ist hier nichts zu wählen.</translation>
</message>
<message>
  <source>Axes</source>
  <translation>Achsen</translation>
</message>
<message>
  <source>North and east</source>
  <translation>Nord und Ost</translation>
</message>
<message>
  <source>South and west</source>
  <translation>Süd und West</translation>
</message>
<message>
  <source>From corner to corner, a vertex is skipped if it lies on the geodesic: within a millimetre, or a millionth of the side. Choose that for densified lines, such as those of “Geodesics between features”.</source>
  <translation>Von Ecke zu Ecke wird ein Stützpunkt übergangen, wenn er auf der geodätischen Linie liegt: auf einen Millimeter oder ein Millionstel der Seite. Wählen Sie das für verdichtete Linien, etwa die aus „Geodätische Linien zwischen Objekten“.</translation>
</message>
<message>
  <source>Each segment</source>
  <translation>Jedes Segment</translation>
</message>
<message>
  <source>From corner to corner</source>
  <translation>Von Ecke zu Ecke</translation>
</message>
<message>
  <source>Sides</source>
  <translation>Seiten</translation>
</message>
<message>
  <source>Some sides end at a vertex where the line hardly turns. If that is not a corner, the line was densified on another datum or along another curve. Draw it with a vertex spacing of 0.</source>
  <translation>Einige Seiten enden an einem Stützpunkt, an dem die Linie kaum abknickt. Ist das keine Ecke, wurde die Linie in einem anderen Datum oder entlang einer anderen Kurve verdichtet. Zeichnen Sie sie mit dem Stützpunktabstand 0.</translation>
</message>
<message>
  <source>Some lines look densified: they run straight on at a vertex. Each segment gets its own result, which is not that of the whole side. For whole sides, set {parameter} to “From corner to corner”.</source>
  <translation>Einige Linien scheinen verdichtet: Sie laufen an einem Stützpunkt geradeaus weiter. Jedes Segment erhält sein eigenes Ergebnis, das nicht das der ganzen Seite ist. Für ganze Seiten setzen Sie {parameter} auf „Von Ecke zu Ecke“.</translation>
</message>
<message>
  <source>{field} is read in arcseconds, since {unit} cannot be converted.</source>
  <translation>{field} wird in Bogensekunden gelesen, da sich {unit} nicht umrechnen lässt.</translation>
</message>
<message>
  <source>{field} is converted from {unit}, as its title says.</source>
  <translation>{field} wird gemäß dem Spaltentitel aus {unit} umgerechnet.</translation>
</message>
<message>
  <source>{field} has a unit of length, but belongs to an angle.</source>
  <translation>{field} hat eine Längeneinheit, gilt aber für einen Winkel.</translation>
</message>
<message>
  <source>For a text file whose accented letters come out wrong: windows-1250, cp850, UTF-8 and so on. If left empty, it is recognised from the file.</source>
  <translation>Für eine Textdatei, deren Umlaute falsch erscheinen: windows-1250, cp850, UTF-8 usw. Ohne Angabe wird die Kodierung an der Datei erkannt.</translation>
</message>
<message>
  <source>Encoding of text files</source>
  <translation>Kodierung von Textdateien</translation>
</message>
<message>
  <source>Ellipsoid, if not that of the CRS</source>
  <translation>Ellipsoid, falls nicht das des KBS</translation>
</message>
<message>
  <source>Reads the same latitudes and longitudes on another ellipsoid, or gives the ellipsoid of an input without a CRS. A name (Bessel 1841), a code (EPSG:7004), or semi-major axis and inverse flattening (6377397.155,299.1528128; 0 for a sphere).</source>
  <translation>Liest dieselben Breiten und Längen auf einem anderen Ellipsoid und dient für Eingaben ohne KBS. Ein Name (Bessel 1841), ein Code (EPSG:7004) oder große Halbachse und Kehrwert der Abplattung (6377397.155,299.1528128; 0 für eine Kugel).</translation>
</message>
<message>
  <source>The features that could not be used, each with its reason.</source>
  <translation>Die Objekte, die sich nicht verwenden ließen, jedes mit seinem Grund.</translation>
</message>
<message>
  <source>Rejected features</source>
  <translation>Zurückgewiesene Objekte</translation>
</message>
<message>
  <source>The column {name} is not used. To use it, choose it in {parameter}.</source>
  <translation>Die Spalte {name} wird nicht verwendet. Um sie zu verwenden, wählen Sie sie in {parameter}.</translation>
</message>
<message>
  <source>The column {field} is read for angles, but {unit} is a unit of length. Correct its title, or choose another column.</source>
  <translation>Die Spalte {field} wird für Winkel gelesen, aber {unit} ist eine Längeneinheit. Berichtigen Sie ihren Titel oder wählen Sie eine andere Spalte.</translation>
</message>
<message>
  <source>The column {field} is read for lengths, but {unit} is a unit of angle. Correct its title, or choose another column.</source>
  <translation>Die Spalte {field} wird für Längen gelesen, aber {unit} ist eine Winkeleinheit. Berichtigen Sie ihren Titel oder wählen Sie eine andere Spalte.</translation>
</message>
<message>
  <source>Names in {field} have unreadable characters. Set the layer's encoding.</source>
  <translation>Namen in {field} enthalten unlesbare Zeichen. Stellen Sie die Kodierung des Layers ein.</translation>
</message>
<message>
  <source>The table gives {field} in {unit}. Convert it to degrees or gon.</source>
  <translation>Die Tabelle gibt {field} in {unit} an. Rechnen Sie die Spalte in Grad oder Gon um.</translation>
</message>
<message>
  <source>The table gives {field} in {unit}. Check {parameter}.</source>
  <translation>Die Tabelle gibt {field} in {unit} an. Prüfen Sie {parameter}.</translation>
</message>
<message>
  <source>The angle format applies to fields; {parameter} is read in degrees.</source>
  <translation>Das Winkelformat gilt für Felder; {parameter} wird in Grad gelesen.</translation>
</message>
<message>
  <source>{parameter}: the expression {text} is not valid. {cause}</source>
  <translation>{parameter}: Der Ausdruck {text} ist fehlerhaft. {cause}</translation>
</message>
<message>
  <source>{parameter}: the expression fails. {cause}</source>
  <translation>{parameter}: Der Ausdruck lässt sich nicht auswerten. {cause}</translation>
</message>
<message>
  <source>The field {old} cannot be the key of the result, and is called {new} there.</source>
  <translation>Das Feld {old} kann nicht der Schlüssel des Ergebnisses sein und heißt dort {new}.</translation>
</message>
<message>
  <source>{parameter} takes the column {name}.</source>
  <translation>{parameter} verwendet die Spalte {name}.</translation>
</message>
<message>
  <source>There is also {name}, which a later step may have added. Choose the field to be sure.</source>
  <translation>Es gibt auch {name}, das ein späterer Schritt angefügt haben kann. Wählen Sie das Feld, um sicherzugehen.</translation>
</message>
<message>
  <source>In a surveyor's list x is the northing, but in a GIS table the easting. Choose the field to be sure.</source>
  <translation>In einem geodätischen Verzeichnis ist x der Hochwert, in einer GIS-Tabelle aber der Rechtswert. Wählen Sie das Feld, um sicherzugehen.</translation>
</message>
<message>
  <source>{parameter}: {layer} is empty, or has no fields.</source>
  <translation>{parameter}: {layer} ist leer oder hat keine Felder.</translation>
</message>
<message>
  <source>{parameter}: {layer} needs a column called {name}. Its fields are: {fields}.</source>
  <translation>{parameter}: {layer} braucht eine Spalte namens {name}. Die Felder sind: {fields}.</translation>
</message>
<message>
  <source>{parameter}: {layer} has no field {name}. Its fields are: {fields}.</source>
  <translation>{parameter}: {layer} hat kein Feld {name}. Vorhandene Felder: {fields}.</translation>
</message>
<message>
  <source>{parameter} is needed, since {layer} has no column of a usual name ({name}). Choose one of its fields: {fields}.</source>
  <translation>{parameter} wird benötigt, weil {layer} keine Spalte mit einem üblichen Namen ({name}) hat. Wählen Sie eines der Felder: {fields}.</translation>
</message>
<message>
  <source>It has no geometry.</source>
  <translation>Das Objekt hat keine Geometrie.</translation>
</message>
<message>
  <source>Its geometry is empty or has a coordinate that is not a finite number.</source>
  <translation>Die Geometrie ist leer oder hat eine Koordinate, die keine endliche Zahl ist.</translation>
</message>
<message>
  <source>Its geometry has too few vertices, or a ring that is not closed.</source>
  <translation>Die Geometrie hat zu wenige Stützpunkte oder einen nicht geschlossenen Ring.</translation>
</message>
<message>
  <source>The point ({x:.10g}, {y:.10g}) looks like metres, but the CRS {crs} is in degrees. Assign the layer's true CRS.</source>
  <translation>Der Punkt ({x:.10g}, {y:.10g}) sieht nach Metern aus, das KBS {crs} zählt aber in Grad. Weisen Sie dem Layer sein wahres KBS zu.</translation>
</message>
<message>
  <source>The point ({x:.10g}, {y:.10g}) has a latitude over 90° in the CRS {crs}. Are x and y swapped?</source>
  <translation>Der Punkt ({x:.10g}, {y:.10g}) hat im KBS {crs} eine Breite über 90°. Sind x und y vertauscht?</translation>
</message>
<message>
  <source>It lies outside the area of the datum transformation, and there is no fallback.</source>
  <translation>Das Objekt liegt außerhalb des Gebiets der Datumstransformation, und es gibt keine Ersatztransformation.</translation>
</message>
<message>
  <source>Feature {id} of {layer} has an invalid geometry. Repair it with “Fix geometries”, or set “Invalid features filtering” to skip or ignore it.</source>
  <translation>Das Objekt {id} in {layer} hat eine ungültige Geometrie. Beheben Sie das mit „Geometrien reparieren“, oder stellen Sie den Filter für ungültige Objekte auf Überspringen oder Nichtfiltern.</translation>
</message>
<message>
  <source>Its geometry is invalid.</source>
  <translation>Die Geometrie ist ungültig.</translation>
</message>
<message>
  <source>This table has no geometry. If it lists coordinates, make a layer of it first, with QGIS's “Create points layer from table”.</source>
  <translation>Diese Tabelle hat keine Geometrie. Enthält sie Koordinaten, machen Sie daraus zuerst einen Layer, mit „Punktlayer aus Tabelle erzeugen“ von QGIS.</translation>
</message>
<message>
  <source>{layer} has no CRS, so its ellipsoid is unknown. Assign a CRS to the layer, or name the ellipsoid in REFERENCE_ELLIPSOID.</source>
  <translation>{layer} hat kein KBS, sein Ellipsoid ist daher unbekannt. Weisen Sie dem Layer ein KBS zu, oder nennen Sie das Ellipsoid in REFERENCE_ELLIPSOID.</translation>
</message>
<message>
  <source>The CRS {crs} counts longitudes to the west, and x is read that way.</source>
  <translation>Das KBS {crs} zählt Längen nach Westen, und x wird so gelesen.</translation>
</message>
<message>
  <source>Z is read in metres, though the CRS has another unit.</source>
  <translation>Z wird in Metern gelesen, obwohl das KBS eine andere Einheit hat.</translation>
</message>
<message>
  <source>Every feature of {layer} was rejected.</source>
  <translation>Alle Objekte von {layer} wurden zurückgewiesen.</translation>
</message>
<message>
  <source>lines</source>
  <translation>Linien</translation>
</message>
<message>
  <source>polygons</source>
  <translation>Polygone</translation>
</message>
<message>
  <source>{field} is in feet, but does not say whether international or US survey feet. Write [ift] or [usft] in its title.</source>
  <translation>{field} ist in Fuß angegeben, aber in welchem? Schreiben Sie [ift] oder [usft] in den Spaltentitel.</translation>
</message>
<message>
  <source>{field} is not converted, since {unit} is not a known unit of length.</source>
  <translation>{field} wird nicht umgerechnet, da {unit} keine bekannte Längeneinheit ist.</translation>
</message>
<message>
  <source>{field} is not converted. If it is in {unit}, put that in [brackets].</source>
  <translation>{field} wird nicht umgerechnet. Ist die Einheit {unit}, setzen Sie sie in [Klammern].</translation>
</message>
<message>
  <source>Only some values of {field} have a unit. It is not applied to the others, so write the unit in every cell.</source>
  <translation>Nur manche Werte von {field} haben eine Einheit. Für die anderen gilt sie nicht; schreiben Sie die Einheit daher in jede Zelle.</translation>
</message>
<message>
  <source>{parameter} has no effect, because QGIS reads the table. Set its layer's encoding.</source>
  <translation>{parameter} hat keine Wirkung, weil QGIS die Tabelle liest. Stellen Sie die Kodierung ihres Layers ein.</translation>
</message>
<message>
  <source>The first row of {table} is lost, because QGIS reads it as the header. Load the table without a header.</source>
  <translation>Die erste Zeile von {table} geht als Kopfzeile verloren. Laden Sie die Tabelle ohne Kopfzeile.</translation>
</message>
<message>
  <source>An edge that runs across the whole world map is taken along its parallel.</source>
  <translation>Eine Kante, die quer über die ganze Weltkarte läuft, wird längs ihres Breitenkreises geführt.</translation>
</message>
<message>
  <source>Where a polygon is only cut open for the map, as at 180°, the cut does not count as its boundary.</source>
  <translation>Wo ein Polygon nur für die Karte aufgeschnitten ist, etwa bei 180°, ist das nicht sein Rand.</translation>
</message>
<message>
  <source>An edge that runs across the whole world map is taken along its parallel, to within {metres:.2g} m.</source>
  <translation>Eine Kante, die quer über die ganze Weltkarte läuft, wird längs ihres Breitenkreises geführt, auf {metres:.2g} m genau.</translation>
</message>
<message>
  <source>Some polygons have an edge that spans over 180° of longitude on the map. It is taken the short way round the globe. If it is meant as the map shows it, add vertices with “Densify by interval” first.</source>
  <translation>Einige Polygone haben eine Kante, die auf der Karte mehr als 180° Länge überspannt. Sie wird auf dem kurzen Weg um den Globus genommen. Ist sie so gemeint, wie die Karte sie zeigt, fügen Sie zuerst mit „Nach Intervall verdichten“ Stützpunkte ein.</translation>
</message>
<message>
  <source>Some polygons cover most of the globe and contain a pole, but are read as the other side of their rings, so their results are wrong: {features}. Draw them in a geographic CRS.</source>
  <translation>Einige Polygone bedecken den größten Teil des Globus und enthalten einen Pol, werden aber als die andere Seite ihrer Ringe gelesen. Ihre Ergebnisse sind daher falsch: {features}. Zeichnen Sie sie in einem geographischen KBS.</translation>
</message>
<message>
  <source>Each edge is taken as a geodesic, and in some polygons a long one then crosses or passes their other edges, so their results are unreliable: {features}. If the edges are meant as the map shows them, add vertices with “Densify by interval” first.</source>
  <translation>Jede Kante gilt als geodätische Linie, und in einigen Polygonen kreuzt oder überspringt eine lange Kante dann andere Kanten. Ihre Ergebnisse sind daher unzuverlässig: {features}. Sind die Kanten so gemeint, wie die Karte sie zeigt, fügen Sie zuerst mit „Nach Intervall verdichten“ Stützpunkte ein.</translation>
</message>
<message>
  <source>Some polygons cover more than half the globe, and have no true centroid: {features}.</source>
  <translation>Einige Polygone bedecken mehr als den halben Globus und haben keinen echten Schwerpunkt: {features}.</translation>
</message>
<message>
  <source>Save this layer as a file, such as a GeoTIFF.</source>
  <translation>Speichern Sie diesen Layer als Datei, etwa als GeoTIFF.</translation>
</message>
<message>
  <source>Its unit {unit} is not a known unit of length.</source>
  <translation>Seine Einheit {unit} ist keine bekannte Länge.</translation>
</message>
<message>
  <source>The raster is not georeferenced.</source>
  <translation>Das Raster ist nicht georeferenziert.</translation>
</message>
<message>
  <source>The file holds several rasters. Load one, and choose that layer.</source>
  <translation>Die Datei enthält mehrere Raster. Laden Sie eines und wählen Sie diesen Layer.</translation>
</message>
<message>
  <source>This grid shifts latitudes and longitudes. It holds no heights.</source>
  <translation>Dieses Gitter verschiebt Breiten und Längen. Es enthält keine Höhen.</translation>
</message>
<message>
  <source>This grid converts between two height systems. It holds no geoid heights.</source>
  <translation>Dieses Gitter rechnet zwischen zwei Höhensystemen um. Es enthält keine Geoidhöhen.</translation>
</message>
<message>
  <source>{parameter} has several grids or bands. Only the first is read.</source>
  <translation>{parameter} hat mehrere Gitter oder Kanäle. Nur das erste Gitter und sein erster Kanal werden gelesen.</translation>
</message>
<message>
  <source>GDAL cannot read the raster. {cause}</source>
  <translation>GDAL kann das Raster nicht lesen. {cause}</translation>
</message>
<message>
  <source>{table} has several columns called {name}. Rename one.</source>
  <translation>{table} hat mehrere Spalten namens {name}. Benennen Sie eine um.</translation>
</message>
<message>
  <source>{table}: rows above the table are skipped: {count}.</source>
  <translation>{table}: übergangene Zeilen oberhalb der Tabelle: {count}.</translation>
</message>
<message>
  <source>{table}: rows that are not data (comments, units, totals) are skipped: {count}, at {places}.</source>
  <translation>{table}: übergangene Zeilen ohne Daten (Kommentare, Einheiten, Summen): {count}, bei {places}.</translation>
</message>
<message>
  <source>Curves are converted to straight segments of 1°.</source>
  <translation>Kurven werden in gerade Schritte von 1° zerlegt.</translation>
</message>
<message>
  <source>{letters} is not read. If it has the quadrants of {field}, write each bearing in one cell, such as N45-00-00W.</source>
  <translation>{letters} wird nicht gelesen. Stehen dort die Quadranten von {field}, schreiben Sie jeden Winkel in eine Zelle, etwa N45-00-00W.</translation>
</message>
<message>
  <source>{units} is not read. If it has the units of {field}, write each length in one cell, such as 5km, or put the unit in [brackets] in the title.</source>
  <translation>{units} wird nicht gelesen. Stehen dort die Einheiten von {field}, schreiben Sie jede Länge in eine Zelle, etwa 5km, oder die Einheit in [Klammern] in den Titel.</translation>
</message>
<message>
  <source>The columns {fields} are read as one angle.</source>
  <translation>Die Spalten {fields} werden als ein Winkel gelesen.</translation>
</message>
<message>
  <source>Only the first of {fields} is read. If the other is its hemisphere, give it the title hemisphere.</source>
  <translation>Von {fields} wird nur die erste Spalte gelesen. Ist die andere ihre Halbkugel, nennen Sie sie hemisphere.</translation>
</message>
<message>
  <source>Only the first of {fields} is read. If the others are its minutes and seconds, call them min and sec.</source>
  <translation>Von {fields} wird nur die erste Spalte gelesen. Enthalten die anderen die Minuten und Sekunden, nennen Sie sie min und sec.</translation>
</message>
<message>
  <source>The column {signs} is read as the sign of {field}.</source>
  <translation>Die Spalte {signs} wird als Vorzeichen von {field} gelesen.</translation>
</message>
<message>
  <source>The dashes in {signs} are not read as the signs of {field}. If they are, write them with the numbers, or give their column the title ±.</source>
  <translation>Die Striche in {signs} werden nicht als Vorzeichen von {field} gelesen. Sind sie es, schreiben Sie sie zu den Zahlen, oder geben Sie ihrer Spalte den Titel ±.</translation>
</message>
<message>
  <source>Cells of {field} that are blank or have a ditto mark (") repeat the value above them.</source>
  <translation>Zellen von {field}, die leer sind oder ein Wiederholungszeichen enthalten, übernehmen den Wert darüber.</translation>
</message>
<message>
  <source>Cells of {field} with a ditto mark (") repeat the value above them.</source>
  <translation>Zellen von {field} mit Wiederholungszeichen wiederholen den Wert darüber.</translation>
</message>
<message>
  <source>{table} has no header, so what QGIS shows as one is read as the first row.</source>
  <translation>{table} hat keine Kopfzeile; was QGIS als solche zeigt, wird daher als erste Zeile gelesen.</translation>
</message>
<message>
  <source>{file} has more than {limit:,} columns. Are its line ends missing?</source>
  <translation>{file} hat mehr als {limit:,} Spalten. Fehlen die Zeilenenden?</translation>
</message>
<message>
  <source>Line {line} has more cells than the header; a decimal comma needs quotes in a comma-separated file. It reads {text}.</source>
  <translation>Zeile {line} hat mehr Zellen als die Kopfzeile; ein Dezimalkomma braucht in einer kommagetrennten Datei Anführungszeichen. Sie lautet {text}.</translation>
</message>
<message>
  <source>{file}: quotes make one row of line {line} and what follows. If these are several rows, remove the quotes.</source>
  <translation>{file}: Anführungszeichen machen aus Zeile {line} und dem Folgenden einen Datensatz. Sind es mehrere, entfernen Sie die Anführungszeichen.</translation>
</message>
<message>
  <source>{file} is not in plain UTF-8 and is read as {encoding}. If accented names come out wrong, set ENCODING.</source>
  <translation>{file} ist kein einfaches UTF-8 und wird als {encoding} gelesen. Erscheinen Umlaute in Namen falsch, setzen Sie ENCODING.</translation>
</message>
<message>
  <source>aligned text</source>
  <translation>Text mit festen Spaltenbreiten</translation>
</message>
<message>
  <source>comma-separated</source>
  <translation>kommagetrennter Text</translation>
</message>
<message>
  <source>semicolon-separated</source>
  <translation>semikolongetrennter Text</translation>
</message>
<message>
  <source>tab-separated</source>
  <translation>tabulatorgetrennter Text</translation>
</message>
<message>
  <source>bar-separated</source>
  <translation>durch senkrechte Striche getrennter Text</translation>
</message>
<message>
  <source>space-separated</source>
  <translation>leerzeichengetrennter Text</translation>
</message>
<message>
  <source>{file} is read as {kind}, with the header in line {line}: {columns}.</source>
  <translation>{file} wird als {kind} gelesen, mit den Spaltentiteln in Zeile {line}: {columns}.</translation>
</message>
<message>
  <source>{file} is read as {kind}, without a header. Its first row is: {columns}.</source>
  <translation>{file} wird als {kind} gelesen, ohne Kopfzeile. Die erste Zeile lautet: {columns}.</translation>
</message>
<message>
  <source>It has a line of more than {limit:.0f} MB.</source>
  <translation>Sie hat eine Zeile von mehr als {limit:.0f} MB.</translation>
</message>
<message>
  <source>The table {file} cannot be read: {cause}</source>
  <translation>Die Tabelle {file} lässt sich nicht lesen: {cause}</translation>
</message>
<message>
  <source>Closures cannot distinguish the direction A→B from B→A, nor the outer sides of a single triangle from each other. Sides that the data cannot identify are marked as ambiguous.</source>
  <translation>Dreiecksschlüsse können weder die Richtung A→B von B→A unterscheiden noch eine Außenseite eines einzelnen Dreiecks von einer anderen. Seiten, die sich aus den Daten nicht eindeutig bestimmen lassen, sind als mehrdeutig markiert.</translation>
</message>
<message>
  <source>Number of triangles</source>
  <translation>Anzahl der Dreiecke</translation>
</message>
<message>
  <source>Side A – B</source>
  <translation>Seite A – B</translation>
</message>
<message>
  <source>Error (″)</source>
  <translation>Fehler (″)</translation>
</message>
<message>
  <source>A positive error is too large in A→B, or too small in B→A.</source>
  <translation>Bei positivem Fehler ist A→B zu groß oder B→A zu klein.</translation>
</message>
<message>
  <source>Failed triangles are filled. Suspect sides are thick, and dashed if ambiguous.</source>
  <translation>Beanstandete Dreiecke sind gefüllt. Verdächtige Seiten sind dick gezeichnet, mehrdeutige gestrichelt.</translation>
</message>
<message>
  <source>The sketch shows an evenly spread selection of the triangles, and the worst failures.</source>
  <translation>Die Skizze zeigt eine gleichmäßige Auswahl der Dreiecke und die größten Widersprüche.</translation>
</message>
<message>
  <source>Histogram of the misclosures</source>
  <translation>Histogramm der Dreieckswidersprüche</translation>
</message>
<message>
  <source>The outermost bars include all values beyond them.</source>
  <translation>Die äußersten Säulen nehmen alles auf, was jenseits von ihnen liegt.</translation>
</message>
<message>
  <source>Triangle</source>
  <translation>Dreieck</translation>
</message>
<message>
  <source>The worst triangles</source>
  <translation>Die Dreiecke mit den größten Widersprüchen</translation>
</message>
<message>
  <source>The largest triangles</source>
  <translation>Die größten Dreiecke</translation>
</message>
<message>
  <source>en</source>
  <translation>de</translation>
</message>
<message>
  <source>Software</source>
  <translation>Software</translation>
</message>
<message>
  <source>Place and date</source>
  <translation>Ort und Datum</translation>
</message>
<message>
  <source>Signature</source>
  <translation>Unterschrift</translation>
</message>
<message>
  <source>Date</source>
  <translation>Erstellt am</translation>
</message>
<message>
  <source>Input: {layer}</source>
  <translation>Eingabe: {layer}</translation>
</message>
<message>
  <source>{title}; features: {count}; fields: {fields}</source>
  <translation>{title}; Objekte: {count}; Felder: {fields}</translation>
</message>
<message>
  <source>Warnings and rejected features</source>
  <translation>Warnungen und zurückgewiesene Objekte</translation>
</message>
<message>
  <source>Number of failed triangles</source>
  <translation>Anzahl der beanstandeten Dreiecke</translation>
</message>
<message>
  <source>Ferrero's mean error of one angle (″)</source>
  <translation>Mittlerer Winkelfehler nach Ferrero (″)</translation>
</message>
<message>
  <source>Spherical excess of {triangle}: {seconds}″</source>
  <translation>Sphärischer Exzess von {triangle}: {seconds}″</translation>
</message>
<message>
  <source>Triangles: {count}. Failed: {failed}. Ferrero's mean error of one angle: {ferrero:.3f}″</source>
  <translation>Dreiecke: {count}. Beanstandet: {failed}. Mittlerer Winkelfehler nach Ferrero: {ferrero:.3f}″</translation>
</message>
<message>
  <source>{parameter} has no effect with these inputs, settings and outputs.</source>
  <translation>{parameter} hat bei diesen Eingaben, Einstellungen und Ausgaben keine Wirkung.</translation>
</message>
<message>
  <source>This would give about {count:,.0f} lines; the limit is {limit:,}. Set a maximum distance, connect only the nearest, or select fewer features.</source>
  <translation>Das ergäbe etwa {count:.0f} Linien; die Grenze liegt bei {limit}. Setzen Sie eine größte Entfernung, verbinden Sie nur die nächsten oder wählen Sie weniger Objekte.</translation>
</message>
<message>
  <source>This would give about {count:,.0f} vertices; the limit is {limit:,}. Choose a larger spacing or drawing tolerance.</source>
  <translation>Das ergäbe etwa {count:.0f} Stützpunkte; die Grenze liegt bei {limit}. Wählen Sie einen größeren Stützpunktabstand oder eine größere Zeichentoleranz.</translation>
</message>
<message>
  <source>The file has {size} MB; the limit is {limit} MB. Export the job in parts.</source>
  <translation>Die Datei hat {size} MB; die Grenze liegt bei {limit} MB. Exportieren Sie den Job in Teilen.</translation>
</message>
<message>
  <source>in {table}, {columns}</source>
  <translation>in {table}: {columns}</translation>
</message>
<message>
  <source>Columns found: {tables}.</source>
  <translation>Gefundene Spalten: {tables}.</translation>
</message>
<message>
  <source>Cancelled. The destinations are unchanged.</source>
  <translation>Abgebrochen. Die Ausgabeziele sind unverändert.</translation>
</message>
<message>
  <source>Warnings: {count}</source>
  <translation>Warnungen: {count}</translation>
</message>
<message>
  <source>No warnings</source>
  <translation>Keine Warnungen</translation>
</message>
<message>
  <source>Result. {parts}.</source>
  <translation>Ergebnis. {parts}.</translation>
</message>
<message>
  <source>Global test: passed</source>
  <translation>Globaltest: bestanden</translation>
</message>
<message>
  <source>Global test: failed</source>
  <translation>Globaltest: nicht bestanden</translation>
</message>
<message>
  <source>{layer}, line {id}: </source>
  <translation>{layer}, Zeile {id}: </translation>
</message>
<message>
  <source>{layer}, feature {id}: </source>
  <translation>{layer}, Objekt {id}: </translation>
</message>
<message>
  <source>Rejected: {count}. The output REJECTED lists all with their reasons.</source>
  <translation>Zurückgewiesen: {count}. Die Ausgabe REJECTED nennt alle mit ihren Gründen.</translation>
</message>
<message>
  <source>{parameter} is needed.</source>
  <translation>{parameter} wird benötigt.</translation>
</message>
<message>
  <source>{parameter} cannot be {value:g}. That is outside its allowed range.</source>
  <translation>{parameter} kann nicht {value:g} sein. Das liegt außerhalb des zulässigen Bereichs.</translation>
</message>
<message>
  <source>{parameter}: {text} is not a CRS that QGIS knows.</source>
  <translation>{parameter}: {text} ist kein KBS, das QGIS kennt.</translation>
</message>
<message>
  <source>{parameter} would be ignored. {because}</source>
  <translation>{parameter} bliebe unbeachtet. {because}</translation>
</message>
<message>
  <source>geodesic</source>
  <translation>geodätische Linie</translation>
</message>
<message>
  <source>forward section</source>
  <translation>Hinschnitt</translation>
</message>
<message>
  <source>reverse section</source>
  <translation>Gegenschnitt</translation>
</message>
<message>
  <source>used in the fit</source>
  <translation>zur Einpassung verwendet</translation>
</message>
<message>
  <source>outlier, on a scale of its own</source>
  <translation>Ausreißer, in eigenem Maßstab</translation>
</message>
<message>
  <source>The layer {layer} is being edited, and its data have been replaced. Discard the edits, and load it again.</source>
  <translation>Der Layer {layer} wird gerade bearbeitet, und seine Daten wurden ersetzt. Verwerfen Sie die Änderungen und laden Sie ihn neu.</translation>
</message>
<message>
  <source>crossing</source>
  <translation>Kreuzung</translation>
</message>
<message>
  <source>touch</source>
  <translation>Berührung</translation>
</message>
<message>
  <source>end of an overlap</source>
  <translation>Ende einer Überlappung</translation>
</message>
<message>
  <source>beside the line</source>
  <translation>neben der Linie</translation>
</message>
<message>
  <source>past an end of the line</source>
  <translation>hinter einem Ende der Linie</translation>
</message>
<message>
  <source>not located</source>
  <translation>nicht stationiert</translation>
</message>
<message>
  <source>Texts of {field} are too long for a Shapefile, and are cut. Use a GeoPackage.</source>
  <translation>Texte von {field} sind zu lang für ein Shapefile und werden gekürzt. Verwenden Sie ein GeoPackage.</translation>
</message>
<message>
  <source>A file of this format takes only one table.</source>
  <translation>Eine Datei dieses Formats nimmt nur eine Tabelle auf.</translation>
</message>
<message>
  <source>GeoJSON cannot hold this CRS, and will be read as WGS 84. Use a GeoPackage.</source>
  <translation>GeoJSON kann dieses KBS nicht speichern und wird als WGS 84 gelesen werden. Verwenden Sie ein GeoPackage.</translation>
</message>
<message>
  <source>Another program is writing to it.</source>
  <translation>Ein anderes Programm schreibt gerade hinein.</translation>
</message>
<message>
  <source>It has several tables: name the one to append to.</source>
  <translation>Das Ziel hat mehrere Tabellen: Nennen Sie die, an die angehängt werden soll.</translation>
</message>
<message>
  <source>It takes only one table. To replace it, give its path alone.</source>
  <translation>Die Datei nimmt nur eine Tabelle auf. Um sie zu ersetzen, geben Sie nur ihren Pfad an.</translation>
</message>
<message>
  <source>This format turns the name into {table}, which is already in use.</source>
  <translation>Dieses Format macht aus dem Namen {table}, und dieser ist vergeben.</translation>
</message>
<message>
  <source>{file} is replaced as a whole, and loses its tables {tables}. To keep a file's other tables, save to a table in it.</source>
  <translation>{file} wird als Ganzes ersetzt und verliert die Tabellen {tables}. Um die übrigen Tabellen einer Datei zu behalten, speichern Sie in eine Tabelle darin.</translation>
</message>
<message>
  <source>The workbook would lose its formulas and formatting.</source>
  <translation>Die Arbeitsmappe verlöre ihre Formeln und Formatierungen.</translation>
</message>
<message>
  <source>A raster in it has that name.</source>
  <translation>Ein Raster darin hat diesen Namen.</translation>
</message>
<message>
  <source>QGIS cannot make a temporary layer with these fields.</source>
  <translation>QGIS kann mit diesen Feldern keinen temporären Layer anlegen.</translation>
</message>
<message>
  <source>No table can be added to the existing file.</source>
  <translation>Die vorhandene Datei kann keine Tabelle aufnehmen.</translation>
</message>
<message>
  <source>Other tables refer to it: {names}.</source>
  <translation>Andere Tabellen verweisen auf sie: {names}.</translation>
</message>
<message>
  <source>A spatial index in it has that name.</source>
  <translation>Ein räumlicher Index darin hat diesen Namen.</translation>
</message>
<message>
  <source>The database offers no transaction.</source>
  <translation>Die Datenbank bietet keine Transaktion an.</translation>
</message>
<message>
  <source>The database does not know the CRS {crs}, and you may not add it to spatial_ref_sys. The table has no CRS: assign it in QGIS.</source>
  <translation>Die Datenbank kennt das KBS {crs} nicht, und Sie dürfen es nicht in spatial_ref_sys eintragen. Die Tabelle hat kein KBS: Weisen Sie es in QGIS zu.</translation>
</message>
<message>
  <source>This QGIS has no PostgreSQL provider.</source>
  <translation>Dieses QGIS hat keinen PostgreSQL-Datenanbieter.</translation>
</message>
<message>
  <source>It is not an ordinary table, or it has partitions or child tables.</source>
  <translation>Es ist keine gewöhnliche Tabelle, oder sie hat Partitionen oder Kindtabellen.</translation>
</message>
<message>
  <source>Row security may hide some of its rows from you.</source>
  <translation>Die Sicherheit auf Zeilenebene verbirgt Ihnen womöglich einige Zeilen.</translation>
</message>
<message>
  <source>Its name is too long to be distinguished from that of another table.</source>
  <translation>Der Name ist zu lang, um ihn von einem vorhandenen zu unterscheiden.</translation>
</message>
<message>
  <source>A trigger or a rule keeps rows out of it.</source>
  <translation>Ein Trigger oder eine Regel hält Zeilen aus der Tabelle fern.</translation>
</message>
<message>
  <source>Only {arrived} of {count} features were written.</source>
  <translation>Nur {arrived} von {count} Objekten wurden geschrieben.</translation>
</message>
<message>
  <source>The table to append to cannot be opened.</source>
  <translation>Die Tabelle, an die angehängt werden soll, lässt sich nicht öffnen.</translation>
</message>
<message>
  <source>The old files could not be put back. They are in {folder}.</source>
  <translation>Die alten Dateien ließen sich nicht zurücklegen. Sie liegen in {folder}.</translation>
</message>
<message>
  <source>{file} is protected, or open in QGIS or another program. On Windows an open file cannot be replaced: close it, or remove its layer from the project.</source>
  <translation>{file} ist geschützt oder in QGIS oder einem anderen Programm geöffnet. Unter Windows lässt sich eine offene Datei nicht ersetzen: Schließen Sie sie, oder entfernen Sie ihren Layer aus dem Projekt.</translation>
</message>
<message>
  <source>The disk is full, or write-protected.</source>
  <translation>Der Datenträger ist voll oder schreibgeschützt.</translation>
</message>
<message>
  <source>{output} cannot be written to {place}. {cause} Choose another destination.</source>
  <translation>{output} lässt sich nicht nach {place} schreiben. {cause} Wählen Sie ein anderes Ziel.</translation>
</message>
<message>
  <source>The disk is full.</source>
  <translation>Der Datenträger ist voll.</translation>
</message>
<message>
  <source>It is a folder.</source>
  <translation>Das ist ein Ordner.</translation>
</message>
<message>
  <source>Its folder does not exist.</source>
  <translation>Der Ordner existiert nicht.</translation>
</message>
<message>
  <source>It is part of a Shapefile.</source>
  <translation>Sie ist Teil eines Shapefiles.</translation>
</message>
<message>
  <source>It consists of several files, and some are links.</source>
  <translation>Das Ziel besteht aus mehreren Dateien, und einige davon sind symbolische Links.</translation>
</message>
<message>
  <source>It is write-protected.</source>
  <translation>Das Ziel ist schreibgeschützt.</translation>
</message>
<message>
  <source>Geodesic distance</source>
  <translation>Geodätische Entfernung</translation>
</message>
<message>
  <source>Azimuth at the start</source>
  <translation>Azimut am Anfang</translation>
</message>
<message>
  <source>Forward azimuth at the end</source>
  <translation>Azimut am Ende, in Laufrichtung</translation>
</message>
<message>
  <source>Azimuth from the end back to the start</source>
  <translation>Gegenazimut vom Ende zum Anfang</translation>
</message>
<message>
  <source>Clairaut's constant N cos φ sin α</source>
  <translation>Clairautsche Konstante N cos φ sin α</translation>
</message>
<message>
  <source>Number of the segment, from 1</source>
  <translation>Nummer des Abschnitts, ab 1</translation>
</message>
<message>
  <source>Correction for the target's height</source>
  <translation>Korrektion wegen der Zielhöhe</translation>
</message>
<message>
  <source>Correction from the normal section to the geodesic</source>
  <translation>Korrektion vom Normalschnitt auf die geodätische Linie</translation>
</message>
<message>
  <source>Distance on the ellipsoid</source>
  <translation>Strecke auf dem Ellipsoid</translation>
</message>
<message>
  <source>Distance in the grid</source>
  <translation>Strecke im Gitter</translation>
</message>
<message>
  <source>{output} is empty and has no CRS, so it is not added to the project.</source>
  <translation>{output} ist leer und hat kein KBS, wird also nicht zum Projekt hinzugefügt.</translation>
</message>
<message>
  <source>{output} was written before the run failed, and stays.</source>
  <translation>{output} wurde geschrieben, bevor der Lauf scheiterte, und bleibt erhalten.</translation>
</message>
<message>
  <source>{output} would overwrite {other}, in {file}. Choose another destination.</source>
  <translation>{output} würde {other} in {file} überschreiben. Wählen Sie ein anderes Ziel.</translation>
</message>
<message>
  <source>GEOS could not overlay the polygons: {cause}</source>
  <translation>GEOS konnte die Polygone nicht verschneiden: {cause}</translation>
</message>
<message>
  <source>Some lines pass behind the horizon of the output's CRS, and are drawn only up to it. Their fields are those of the whole line.</source>
  <translation>Einige Linien verschwinden hinter dem Horizont des Ausgabe-KBS und werden nur bis dorthin gezeichnet. Ihre Felder gelten für die ganze Linie.</translation>
</message>
<message>
  <source>Its result reaches behind the horizon of the output's CRS, and cannot be drawn there. Use a geographic CRS.</source>
  <translation>Das Ergebnis reicht hinter den Horizont des Ausgabe-KBS und lässt sich dort nicht zeichnen. Verwenden Sie ein geographisches KBS.</translation>
</message>
<message>
  <source>Its result crosses an interruption of the output's CRS, and cannot be drawn there. Use a geographic CRS.</source>
  <translation>Das Ergebnis kreuzt eine Unterbrechung der Abbildung des Ausgabe-KBS und lässt sich dort nicht zeichnen. Verwenden Sie ein geographisches KBS.</translation>
</message>
<message>
  <source>Its result covers the far side of the globe, and cannot be drawn in the output's CRS without turning inside out. Use a geographic CRS.</source>
  <translation>Das Ergebnis bedeckt die Rückseite der Erde und lässt sich im Ausgabe-KBS nicht zeichnen, ohne dass Innen und Außen vertauscht würden. Verwenden Sie ein geographisches KBS.</translation>
</message>
<message>
  <source>Some results reach so far beyond the area of the output's CRS that it draws them in the wrong place. Their fields are right. Use a geographic CRS.</source>
  <translation>Einige Ergebnisse reichen so weit über das Gebiet des Ausgabe-KBS hinaus, dass es sie an falscher Stelle zeichnet. Ihre Felder stimmen. Verwenden Sie ein geographisches KBS.</translation>
</message>
<message>
  <source>Longitude from Greenwich</source>
  <translation>Länge von Greenwich</translation>
</message>
<message>
  <source>Easting (unit of the system)</source>
  <translation>Rechtswert (Einheit des Systems)</translation>
</message>
<message>
  <source>Northing (unit of the system)</source>
  <translation>Hochwert (Einheit des Systems)</translation>
</message>
<message>
  <source>Meridian convergence</source>
  <translation>Meridiankonvergenz</translation>
</message>
<message>
  <source>Point scale factor</source>
  <translation>Maßstabsfaktor im Punkt</translation>
</message>
<message>
  <source>Reason</source>
  <translation>Grund</translation>
</message>
<message>
  <source>Some polygons would cross themselves as they are drawn in the output's CRS, and were repaired. Check their shapes.</source>
  <translation>Einige Polygone würden sich im KBS der Ausgabe selbst schneiden und wurden repariert. Prüfen Sie ihre Form.</translation>
</message>
<message>
  <source>Some polygons had to be repaired, and have lost their M values.</source>
  <translation>Einige Polygone mussten repariert werden und haben ihre M-Werte verloren.</translation>
</message>
<message>
  <source>line {id}</source>
  <translation>Zeile {id}</translation>
</message>
<message>
  <source>lines {id}</source>
  <translation>Zeilen {id}</translation>
</message>
<message>
  <source>feature {id}</source>
  <translation>Objekt {id}</translation>
</message>
<message>
  <source>features {id}</source>
  <translation>Objekte {id}</translation>
</message>
<message>
  <source>Its result cannot be drawn in the output's CRS. Use a geographic CRS.</source>
  <translation>Das Ergebnis lässt sich im KBS der Ausgabe nicht zeichnen. Verwenden Sie ein geographisches KBS.</translation>
</message>
<message>
  <source>The input mixes kinds of geometry, and this output can hold only one. Save to a GeoPackage.</source>
  <translation>Die Eingabe mischt Geometriearten, und diese Ausgabe kann nur eine aufnehmen. Speichern Sie in ein GeoPackage.</translation>
</message>
<message>
  <source>{output} has several kinds of geometry. QGIS shows one kind in a layer.</source>
  <translation>{output} hat mehrere Geometriearten. QGIS zeigt in einem Layer nur eine.</translation>
</message>
<message>
  <source>Side {letter}</source>
  <translation>Seite {letter}</translation>
</message>
<message>
  <source>Spherical excess</source>
  <translation>Sphärischer Exzess</translation>
</message>
<message>
  <source>Misclosure</source>
  <translation>Dreieckswiderspruch</translation>
</message>
<message>
  <source>Station {letter}</source>
  <translation>Station {letter}</translation>
</message>
<message>
  <source>Z is copied unchanged, though the output's CRS calls it {vertical}.</source>
  <translation>Z wird unverändert übernommen, obwohl das Ausgabe-KBS es als {vertical} ausweist.</translation>
</message>
<message>
  <source>Z is not transformed, so the output's CRS keeps the input's {vertical}.</source>
  <translation>Z wird nicht transformiert; das Ausgabe-KBS behält daher das Höhensystem {vertical} der Eingabe.</translation>
</message>
<message>
  <source>Z is copied unchanged, in {vertical}, which the output's CRS cannot express.</source>
  <translation>Z wird unverändert im Höhensystem {vertical} übernommen, was das Ausgabe-KBS nicht ausdrücken kann.</translation>
</message>
<message>
  <source>Simulated network</source>
  <translation>Simuliertes Netz</translation>
</message>
<message>
  <source>Simulated site survey</source>
  <translation>Simulierte Baustellenvermessung</translation>
</message>
<message>
  <source>Gauss's triangle</source>
  <translation>Gaußsches Dreieck</translation>
</message>
<message>
  <source>Old coordinates</source>
  <translation>Alte Koordinaten</translation>
</message>
<message>
  <source>Filled in for the example. Press Run.</source>
  <translation>Für das Beispiel ausgefüllt. Sie können gleich starten.</translation>
</message>
<message>
  <source>The Python library {name} is missing. Install it for the Python of QGIS (Debian, Ubuntu, Fedora: python3-{name}; Arch: python-{name}), and restart QGIS.</source>
  <translation>Die Python-Bibliothek {name} fehlt. Installieren Sie sie für das Python von QGIS (Debian, Ubuntu, Fedora: python3-{name}; Arch: python-{name}) und starten Sie QGIS neu.</translation>
</message>
<message>
  <source>Classical Geodesy: manual</source>
  <translation>Klassische Geodäsie: Handbuch</translation>
</message>
<message>
  <source>Back</source>
  <translation>Zurück</translation>
</message>
<message>
  <source>Contents</source>
  <translation>Inhalt</translation>
</message>
<message>
  <source>Find on this page</source>
  <translation>Auf dieser Seite suchen</translation>
</message>
<message>
  <source>Open the example project</source>
  <translation>Beispielprojekt öffnen</translation>
</message>
<message>
  <source>Open the manual</source>
  <translation>Handbuch öffnen</translation>
</message>
<message>
  <source>{text} is not between {least:g}° and {most:g}°.</source>
  <translation>{text} liegt nicht zwischen {least:g}° und {most:g}°.</translation>
</message>
<message>
  <source>such as 9.5 or 9°30′ or 9 30 00</source>
  <translation>etwa 9,5 oder 9°30′ oder 9 30 00</translation>
</message>
<message>
  <source>{text} is out of range.</source>
  <translation>{text} liegt außerhalb des zulässigen Bereichs.</translation>
</message>
<message>
  <source>Check a network and reduce it to the grid</source>
  <translation>Netz prüfen und ins Gitter reduzieren</translation>
</message>
<message>
  <source>Closes all observed triangles, names the suspect sides, and reduces the observations to a Gauss conformal grid.</source>
  <translation>Prüft alle beobachteten Dreiecke, nennt die verdächtigen Seiten und reduziert die Beobachtungen in ein Gaußsches konformes Gitter.</translation>
</message>
<message>
  <source>In metres, from mark to mark.</source>
  <translation>In Metern, von Vermarkung zu Vermarkung.</translation>
</message>
<message>
  <source>Any conformal CRS. Without it: the input's own CRS if that is a transverse Mercator, else the 3° Gauss–Krüger zone at the layer's centre.</source>
  <translation>Ein beliebiges konformes KBS. Ohne Angabe: das KBS der Eingabe, wenn es eine transversale Mercator-Abbildung ist, sonst der 3°-Gauß-Krüger-Streifen in der Mitte des Layers.</translation>
</message>
<message>
  <source>Instrument file to adjusted coordinates</source>
  <translation>Von der Instrumentendatei zu ausgeglichenen Koordinaten</translation>
</message>
<message>
  <source>Reads an instrument's file and adjusts its network. Without control points, the result lies in the file's own system.</source>
  <translation>Liest die Datei eines Instruments und gleicht ihr Netz aus. Ohne Festpunkte liegt das Ergebnis im eigenen System der Datei.</translation>
</message>
<message>
  <source>The usual units are gon in GSI, decimal degrees in SDR33, and DDD.MMSS in RW5 and Nikon RAW.</source>
  <translation>Üblich sind Gon in GSI, Dezimalgrad in SDR33 und GGG.MMSS in RW5 und Nikon RAW.</translation>
</message>
<message>
  <source>The standard deviation of centring, for the instrument and for the target, in position and in height.</source>
  <translation>Je für Instrument und Ziel, in Lage und Höhe.</translation>
</message>
<message>
  <source>Of the coordinates in the file, or of control points that have none. Leave empty for a local system.</source>
  <translation>Das KBS der Koordinaten in der Datei oder von Festpunkten, die keines haben. Für ein örtliches System leer lassen.</translation>
</message>
<message>
  <source>The control points, if they are not in the file.</source>
  <translation>Die Festpunkte, wenn sie nicht in der Datei stehen.</translation>
</message>
<message>
  <source>Nearest neighbours with their grid reductions</source>
  <translation>Nächste Nachbarn mit ihren Gitterreduktionen</translation>
</message>
<message>
  <source>Joins each feature to its nearest neighbours on the ellipsoid, and adds the direction and distance reductions of those lines.</source>
  <translation>Verbindet jedes Objekt mit seinen nächsten Nachbarn auf dem Ellipsoid und ergänzt die Richtungs- und Streckenreduktionen dieser Linien.</translation>
</message>
<message>
  <source>Soldner list to Gauss–Krüger</source>
  <translation>Soldner-Verzeichnis nach Gauß-Krüger</translation>
</message>
<message>
  <source>Puts a list of Soldner coordinates on the map, fitted to control points if there are any, and transforms it to a Gauss conformal grid.</source>
  <translation>Bringt ein Verzeichnis von Soldner-Koordinaten auf die Karte, auf Passpunkte eingepasst, wenn es welche gibt, und transformiert es in ein Gaußsches konformes Gitter.</translation>
</message>
<message>
  <source>Any transverse Mercator CRS. Without it: the input's own CRS if that is one, else the 3° Gauss–Krüger zone at the layer's centre.</source>
  <translation>Ein beliebiges KBS in transversaler Mercator-Abbildung. Ohne Angabe: das KBS der Eingabe, wenn es ein solches ist, sonst der 3°-Gauß-Krüger-Streifen in der Mitte des Layers.</translation>
</message>
<message>
  <source>Reads the same latitudes and longitudes on another ellipsoid, or gives the ellipsoid of an input without a CRS. A PROJ name (bessel), a code (EPSG:7004), or semi-major axis and inverse flattening (6377397.155,299.1528128; 0 for a sphere).</source>
  <translation>Liest dieselben Breiten und Längen auf einem anderen Ellipsoid und dient für Eingaben ohne KBS. Ein PROJ-Name (bessel), ein Code (EPSG:7004) oder große Halbachse und Kehrwert der Abplattung (6377397.155,299.1528128; 0 für eine Kugel).</translation>
</message>
</context>
</TS>
