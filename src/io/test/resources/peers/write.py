"""Writes the files in this folder with h5py, netCDF4, SciPy, hdf5storage, pandas and pyarrow.

The data are invented. PeerFiles.wave is the same formula as wave.
"""

from decimal import Decimal

import h5py
import hdf5storage
import netCDF4
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import scipy.io
import scipy.sparse


def wave(k, n):
    return (np.arange(n) * (7 + 2 * k) % 23 + k).astype(float)


def waves(n, count):
    return np.column_stack([wave(k, n) for k in range(count)])


def gtsdf(name, blocks, **options):
    file = h5py.File(name, "w", **options)
    file.attrs.update(type="General Time Series Data Format", no_blocks=blocks)
    return file


def write_hdf5():
    with gtsdf("scaled.hdf5", 2) as file:
        file["attribute_names"] = np.array([b"Mx  ", b"My", "B\u00f6".encode("latin1")])
        file["attribute_units"] = np.array([b"kNm", b"[kNm]", "\u00b5m".encode()])
        for number in range(2):
            block = file.create_group(f"block{number:04d}")
            stored = waves(40, 3)[20 * number :][:20].astype(">u2")
            stored[5, 2] = 65535
            block["data"] = stored
            block["gains"] = np.array([1, 2, 4]) * (number + 1.0)
            block["offsets"] = np.array([0, 10, -10]) * (number + 1.0)
            block.attrs.update(time_start=[3 + 10.0 * number], time_step=[0.5])
    with gtsdf("uneven.hdf5", 2, libver=("v110", "v110")) as file:
        file["attribute_names"] = ["a", "b", "c"]
        packed = dict(chunks=(7, 2), compression="gzip", shuffle=True, fletcher32=True)
        file.create_dataset("block0000/data", data=waves(40, 3)[:20].astype("f2"), **packed)
        file["block0000/time"] = np.arange(20) ** 2
        file["block0000"].attrs.update(time_start=1.0, time_step=2.0)
        file.create_dataset("block0001/data", data=waves(40, 3)[20:], chunks=(9, 3), fletcher32=True)
        file["block0001"].attrs.update(time_start=1000.0)
    with gtsdf("lzf.hdf5", 1) as file:
        file.create_dataset("block0000/data", data=waves(20, 2), compression="lzf")
    with h5py.File("other.h5", "w") as file:
        file["load"] = wave(0, 20)


def write_netcdf():
    with netCDF4.Dataset("cf.nc", "w") as file:
        for name, length in dict(time=None, gauge=8, edge=2, frequency=6).items():
            file.createDimension(name, length)

        def add(name, kind, dimensions, values, fill=None, **attributes):
            packed = dict(zlib=True, chunksizes=(4,)) if dimensions == ("time",) else {}
            variable = file.createVariable(name, kind, dimensions, fill_value=fill, **packed)
            variable.set_auto_maskandscale(False)
            variable.setncatts(attributes)
            variable[: len(values)] = values

        t = ("time",)
        add("stress", "i2", t, [2, -1, 4, 6, 30000, 8], -1, units="MPa", scale_factor=0.5,
            add_offset=100.0, valid_max=np.int16(1000))
        add("time", "f8", t, 60 + np.arange(6) / 2, bounds="edges",
            units="minutes since 2024-03-01 06:00:00 -5:00")
        add("edges", "f8", ("time", "edge"), waves(6, 2))
        add("marked", "f4", t, [1, -999.9, 9.969209968386869e36, 4, 5], missing_value=-999.9)
        add("unsigned", "i1", t, [1, -1, -128, 0, 0, 0], _Unsigned="true")
        add("strain", "f4", ("time", "gauge"), waves(6, 8))
        add("frequency", "f4", ("frequency",), np.arange(6), units="Hz")
        add("psd", "f4", ("frequency",), wave(0, 6))
        add("cube", "f4", ("time", "gauge", "edge"), np.zeros((6, 8, 2)))


def write_mat():
    cells = np.empty((1, 3), object)
    cells[0, :] = [wave(4, 30), "text", waves(12, 2)]
    runs = np.empty((1, 2), [("t", object), ("x", object)])
    for k in range(2):
        runs[0, k] = (np.arange(17) * 0.25 * (k + 1), wave(k, 17))
    variables = dict(
        t=np.arange(30) / 8,
        tall=waves(30, 3),
        wide=waves(30, 2).T.astype("f4"),
        deep=wave(5, 30).reshape(1, 1, 30),
        rig=dict(gauge=dict(raw=(wave(3, 30) - 9).astype("i2")), rate=8.0, label="left"),
        cells=cells,
        runs=runs,
        empty=np.zeros((0, 3)),
        cube=np.ones((2, 3, 4)),
        spectrum=wave(0, 5) * 1j,
    )
    sparse = dict(stiffness=scipy.sparse.eye(4).tocsc())
    scipy.io.savemat("v6.mat", variables | sparse)
    scipy.io.savemat("v7.mat", variables | sparse, do_compression=True)
    scipy.io.savemat("v4.mat", dict(x=wave(0, 30)), format="4")
    hdf5storage.savemat("v73.mat", variables, truncate_existing=True, store_python_metadata=False)
    with h5py.File("v73.mat", "a") as file:
        for name, chunks in dict(tall=(2, 7), wide=(11, 1), deep=(8, 1, 1)).items():
            values, attributes = file[name][()], dict(file[name].attrs)
            del file[name]
            file.create_dataset(name, data=values, chunks=chunks, compression="gzip")
            file[name].attrs.update(attributes)


def write_parquet():
    plain = pa.table(dict(a=wave(0, 100), b=wave(1, 100).astype("f4"), c=wave(2, 100).astype("i4")))
    small = dict(row_group_size=60, data_page_size=64, write_batch_size=16, write_statistics=False)
    for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
        pq.write_table(plain, f"{codec}.parquet", compression=codec, store_schema=False, **small)
    encodings = dict(a="BYTE_STREAM_SPLIT", b="PLAIN", c="DELTA_BINARY_PACKED")
    second = dict(data_page_version="2.0", use_dictionary=False, column_encoding=encodings)
    pq.write_table(plain, "pages2.parquet", write_page_checksum=True, **second, **small)

    amounts = [Decimal("-1.25"), None, Decimal("0.10"), Decimal("99.99")]
    columns = {
        "load [kN]": pa.array([1.5, None, -2.0, None]),
        "u8": pa.array([255, 0, 1, 128], pa.uint8()),
        "u32": pa.array([2**32 - 1, 0, 1, 2**31], pa.uint32()),
        "u64": pa.array([2**64 - 1, 0, 1, 2**63], pa.uint64()),
        "i8": pa.array([-128, 127, 0, -1], pa.int8()),
        "half": pa.array(np.array([0.5, -2, 1024, 0], "f2")),
        "flag": pa.array([True, False, False, True]),
        "dec32": pa.array(amounts, pa.decimal128(5, 2)),
        "dec64": pa.array(amounts, pa.decimal128(15, 2)),
        "dec128": pa.array(amounts, pa.decimal128(30, 2)),
        "list": pa.array([[1.0], [], None, [2.0, 3.0]]),
        "struct": pa.array([dict(x=1, y=2)] * 4),
        "label": pa.array(list("abcd")),
        "__index_level_0__": pa.array([0, 4, 5, 9]),
        "last": pa.array([4.0, 2.0, 3.0, 1.0]),
    }
    pq.write_table(pa.table(columns), "types.parquet", store_decimal_as_integer=True)

    ticks = np.array([1, 2, 3, 5])
    columns = {"load": pa.array([4.0, 2.0, 3.0, 1.0])}
    for unit, per_second in dict(s=1, ms=10**3, us=10**6, ns=10**9).items():
        columns[f"stamp {unit}"] = pa.array(1_700_000_000 * per_second + ticks, pa.timestamp(unit))
        columns[f"duration {unit}"] = pa.array(ticks, pa.duration(unit))
        narrow = per_second <= 1000
        clock = pa.time32(unit) if narrow else pa.time64(unit)
        columns[f"clock {unit}"] = pa.array(ticks.astype("i4" if narrow else "i8"), clock)
    columns["date"] = pa.array(ticks.astype("i4"), pa.date32())
    pq.write_table(pa.table(columns), "times.parquet", write_statistics=False)
    old = pa.table(columns).select(["load", "stamp ns"])
    pq.write_table(old, "int96.parquet", use_deprecated_int96_timestamps=True)


def write_parquet_layouts():
    """Dictionaries that overflow into plain pages, long runs, some nulls, and a page of only nulls."""
    row = np.arange(600)
    values = np.where(row % 200 < 30, 5, row * 37 % 211 - 100)
    nulls = ((row >= 250) & (row < 330)) | (row % 97 == 96)
    columns = {t: pa.array(values.astype(t), mask=nulls) for t in ["f4", "f8", "i4", "i8"]}
    columns["split"] = columns["f4"]
    columns["required"] = pa.array(values.astype("f4"))
    schema = pa.schema(pa.field(n, c.type, n != "required") for n, c in columns.items())
    for version, codec in {"1.0": "snappy", "2.0": "zstd"}.items():
        pq.write_table(
            pa.table(columns, schema),
            f"layouts{version[0]}.parquet",
            compression=codec,
            data_page_version=version,
            row_group_size=200,
            max_rows_per_page=35,
            write_batch_size=35,
            dictionary_pagesize_limit=256,
            use_dictionary=["f4", "f8", "i4", "i8", "required"],
            use_byte_stream_split=["split"],
            write_statistics=False,
            store_schema=False,
        )


def write_pandas():
    start = "2024-06-01 12:00"
    columns = {unit: pd.period_range(start, periods=4, freq=unit) for unit in ["D", "2h", "s", "5ms", "M"]}
    columns["zoned"] = pd.date_range(start, periods=4, freq="s", tz="Europe/Berlin")
    columns["load"] = [4.0, 2.0, 3.0, 1.0]
    index = pd.MultiIndex.from_arrays([[7, 3, 9, 1], [0.5, 0.1, 0.7, 0.2]], names=["prüfling", None])
    pd.DataFrame(columns, index=index).to_parquet("pandas.parquet")


write_hdf5()
write_netcdf()
write_mat()
write_parquet()
write_parquet_layouts()
write_pandas()
