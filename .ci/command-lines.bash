# What release-comparison runs, in a folder with the links `recordings` and `examples`.
# shellcheck shell=bash

# Makes the inputs that are neither recordings nor examples.
write_inputs() {
  # Empty cells, a spike, a logger's mark, a jump in time and a change of rate, over several blocks.
  awk 'BEGIN { print "time [s],a [MPa],b [MPa]"
    for (i = 0; i < 20000; i++) {
      t += i == 9000 ? 30 : i > 15000 ? 0.05 : 0.1
      a = sprintf("%.3f", 40 * sin(i * 0.37) + 25 * sin(i * 0.011) + i * 0.001)
      printf "%.2f,%s,%.3f\n", t, i % 4096 == 4095 ? "" : i == 8192 ? 900 : i == 12000 ? -9999 : a, 30 * sin(i * 0.23) + 9 * sin(i * 1.7)
    } }' >dirty.csv
  mkdir parts
  awk 'NR == 1 { header = $0; next } { file = "parts/tower" 1 + 3 * int(NR / 301) ".csv"; if (!seen[file]++) print header >file; print >file }' examples/tower.csv
  printf 'channel,alias,m,scale,gate,curve\n*,,3,,,dnv-2016:air:D\nfore-aft,,4 5,0.001,2%%,\nsigma,stress,,-2,1,en1993-2005:80\n' >settings.csv
  printf 'curve,m1,log_a1,m2,knee_cycles,unit\nmine,3,12.164,5,1e7,MPa\n' >curve.csv
  printf 'depth,y\n1,1.12\n30,1.4\n' >geometry.csv
  printf 'file,hours,group\nrecordings/openfast/DLC1.1*_0.outb,100,a\nrecordings/openfast/DLC1.1*.outb,50,b\n' >fast-cases.csv
  printf 'file,repeats\nexamples/block.csv,1000\nexamples/astm.csv,10\n' >repeats.csv
  printf 'file,weight\nexamples/turbine/wind0*,0.7\nexamples/**/wind1[04]-seed?.csv,0.3\n' >weights.csv
}

line() {
  local IFS=$'\t'
  echo "$*"
}

# Takes a command line, and sets of flags. Prints the line with each set, asking for CSV.
each() {
  local flags words
  for flags in "${@:2}"; do
    read -r -a words <<<"$1 $flags --format=csv"
    line "${words[@]}"
  done
}

command_lines() {
  local file command type method
  local tower=examples/tower.csv curve='--curve dnv-2016:air:D' tube='--outer-radius 3 --inner-radius 2.95'
  local gauges='--gauge SG1@15 --gauge SG2@135 --gauge SG3@255 --gauge-side inside --tower-outer-radius 3'
  gauges+=' --tower-inner-radius 2.95 --tower-youngs-modulus 210GPa'
  local crack='--paris 5.21e-13,3 --initial-depth 2 --final-depth 25' life='--years 20 --mean-wind 9'

  for type in f64 f32 i32 i16; do
    line generate --kind noise --seed 7 --samples 300000 --amplitude 900 -o "noise.$type"
    each "del noise.$type" '' '--threads 1' '--scale -0.5 --rate 50' '--interleave 3' '--valid -800,800 --missing skip' \
      '--gate 5% --method astm' '--skip-bytes 64 --rate 10 --from 100 --to 9000' "noise.$type --concatenate --threads 2"
  done
  line generate --kind noise --seed 3 --samples 9000000 -o long.f32
  each 'del long.f32' '--threads 1' '--threads 2' '--scale 3 --residue repeated'
  each 'damage long.f32 --unit MPa --scale 40' "$curve"
  each 'del noise.i16' '--big-endian' '--raw i32' '--classes 64' '--detrend' '--valid -10,10'
  each generate '--kind sine --amplitude 50 --offset 10 --rate 4 --duration 5' '--kind noise --seed 1 --samples 50 --channels 2' \
    '--kind sines --seed 2 --samples 50 --decimals 3'

  while read -r file; do
    each "info recordings/$file" ''
    each "del recordings/$file" '--missing split'
    [[ $file == xlsx/* ]] || each "del recordings/$file" '--missing skip --gate 2% --method astm -m 5 --neq 1e7 --scale -2 --threads 1'
  done < <(tail -n +2 "${recordings:?}/expected.tsv" | cut -f 1 | sort -u)
  each del recordings/{bladed,hawc2,dac,rpc3,numpy,parquet,toa5} 'recordings/openfast/DLC1.1_0_NREL5MW_OC3_spar_0.outb recordings/openfast/DLC1.1_0_NREL5MW_OC3_spar_1.outb --concatenate -c Root*'
  each 'del recordings/openfast/Test1.outb -c RootMyc1' '--compat wetb' '--from 100 --to +300' '--detrend' '--frequency 1,2'
  each 'rose recordings/openfast/Test1.outb' '-c RootMxc1 -c RootMyc1'
  each 'cycles recordings/tdms/bridge_segments.tdms' '--gate 5%'
  each 'reversals recordings/mdf4/bridge_two_rates.mf4' '--gate 5%'

  for method in four-point astm hcm; do
    each "del $tower --method $method" '' --residue={discard,half,full,repeated,range-pair,clormann-seeger} '--repeat 1000'
    each "cycles examples/astm.csv --method $method" '' '--residue repeated' '--gate 4'
  done
  for command in del cycles reversals compare histogram info "damage $curve" "crack $crack"; do
    each "$command $tower -c stress" '' '--from 10 --to +60' '--scale -3' '--detrend' '--time none' '--rate 7' '--valid 50,65 --missing skip'
    each "$command dirty.csv" '' '--missing skip' '--missing split' '--missing split --valid -1000,1000 --max-step 100' \
      '--missing skip --valid -1000,1000 --max-step 100 --from 400 --to 1500 --threads 1'
    each "$command -c stress" 'parts' 'parts --concatenate' 'parts --concatenate --threads 1 --from 25 --to 95' \
      "$tower $tower --concatenate" "- <$tower"
  done
  for command in del cycles reversals compare histogram; do
    each "$command $tower" '--gate 2%' '--classes 32' '--column 4 --classes 40 --class-width 2 --class-offset 20' "- --gate 3% <$tower"
  done
  each "del $tower" '-m 3,4.5 --neq 1,1e7' '--compat wetb' '--settings settings.csv' '--settings settings.csv -c sigma' '-c *side*' \
    '--max-residue 1000' '--unit N' '-c absent' '-m 0' '--from 1e6' 'absent.csv' "-c fore-aft $tube"
  each "del $tower -c stress --mean-stress" 'goodman --ultimate 500' 'gerber --ultimate 500 --fixed-mean 20' 'soderberg --yield 355' swt \
    'walker --walker-gamma 0.6' 'fkm --fkm-sensitivity 0.3' 'dnv --scale -1' 'goodman --ultimate 500 --scale -1 --compression no-credit' 'goodman --ultimate 10'
  each "histogram $tower --kind" {range,range-mean,from-to,level-crossing,peak,simple-range}{' --bins 8',' -c stress --bin-width 2.5 --repeat 10'} \
    'range --cumulative' 'range -c stress --edges 0,1,5,100' 'range parts'
  each 'compare examples/block.csv' '--repeat 1000 -m 4'
  each 'damage examples/gauge.csv --youngs-modulus 210GPa' "$curve --scf 1.2 --thickness 40 --dff 2 --years 25" '--curve en1993-2005:80 --repeat 100' \
    '--curve m1=3,range=90,cycles=2e6,knee_cycles=1e7,m2=5' '--curve curve.csv:mine' "$curve --mean-stress goodman --ultimate 500"
  each damage --list-curves "$tower --settings settings.csv -c sigma" "$tower -c fore-aft $curve $tube" "$tower $curve"
  each "crack $tower -c stress $crack" "--threshold-delta-k 63 $tube --aspect-ratio 0.3 --steps 4" '--geometry-factor 1.12 --years 1' '--geometry-table geometry.csv'
  each "rose $tower -c fore-aft -c side-side" '' '--direction-step 30 --gate 2%' '--from 10 --detrend --threads 1' '--method astm --neq 1e7' '-c stress'
  each rose 'dirty.csv --missing skip' 'dirty.csv --missing split --valid -100,100' 'parts --concatenate --column 2,3' 'noise.f32 --interleave 2'
  for command in del rose info reversals; do
    each "$command examples/tower-gauges.csv $gauges" '--yaw 30' '--yaw yaw' '--yaw yaw --yaw-offset 10 --from 20' \
      '--yaw yaw --gauge-valid -240,1000 --missing split'
  done
  each "report $tower" "-c stress $curve -o a.html" '-o b.html --from 10 -m 3'
  each "lifetime examples/turbine/cases.csv $life" '' '--threads 1 --by-file' '--settings examples/turbine/channels.csv --availability 0.97' \
    '--settings examples/turbine/channels.csv -c blade' "-c tower --curve en1993-2005:80 $tube" '--neq 1e7 --residue repeated' '--gate 2% --from 10' \
    '--weibull-shape 2.2 --classes 64' '-c tower --bins 8 --mean-bins 4 --matrix - -o c.csv' '-c tower --report d.html'
  each lifetime 'fast-cases.csv -c Root*' 'repeats.csv -m 4 --neq 1' 'weights.csv --years 25'

  each 'archive add' 'a.db parts/tower1.csv --window 10s --start 2024-01-31T23:59' "a.db $tower --window 10s --start 2024-01-31T23:59" \
    'b.db dirty.csv --window 60s --start 2024-03-01T00:00 --missing split --valid -1000,1000 --max-step 100' \
    'c.db noise.f32 --rate 50 --start 2024-01-01T00:00 --gate 20 --unit MPa' 'd.db recordings/toa5/bridge_100hz.dat --zone UTC --window 10s'
  for file in a.db b.db c.db d.db; do
    each archive "list $file" "list $file --gaps" "del $file" "del $file -m 3 --neq 1e7 --by day" "export $file"
  done
  each archive "damage a.db -c stress $curve --by month" "damage c.db $curve"
}
