"""An invented market, in the layouts of the published files and with their traps.

Its machines make 630 MW on average in every month, and 20 MW are imported.
"""

from datetime import date, datetime, timedelta

import duckdb
import xlsxwriter

from assets.workspace.month import Month

OLD, NEW = Month(2020, 2), Month(2023, 2)
# Machine, plant, region, type, technology, mean MW.
MACHINES = (
    ("RIOSTG01", "RIOS", "GRAN BS.AS.", "TURBO GAS", "CC", 200),
    ("RIOSTV01", "RIOS", "GRAN BS.AS.", "TURBO VAPOR", "CC", 100),
    ("LOMATG01", "LOMA", "COMAHUE", "TURBO GAS", "TG", 40),
    ("LOMATG02", "LOMA", "COMAHUE", "TURBO GAS", "TG", 0),
    ("PUERTV01", "PUER", "BUENOS AIRES", "TURBO VAPOR", "TV", 50),
    ("ATOMNUCL", "ATOM", "CENTRO", "NUCLEAR", "NUC", 100),
    ("DIQUHB", "DIQU", "CUYO", "TURB + BOMBA HI", "HI>50", 100),
    ("SOLAFV", "SOLA", "NOROESTE", "FOTOVOLTAICA", "SOL", 10),
    ("VIENEO", "VIEN", "PATAGONICA", "EOLICA", "EOL", 30),
)
# Machine, plant, technology, fuel, mean MW, fuel for each MWh.
BURNED = (
    ("RIOSCC01", "RIOS", "CC", "GAS NATURAL", 240, 0.2),
    ("RIOSCC01", "RIOS", "CC", "GAS OIL", 60, 0.2),
    ("LOMATG01", "LOMA", "TG", "GAS NATURAL", 40, 0.3),
    ("PUERTV01", "PUER", "TV", "FUEL OIL", 50, 0.25),
)
REGIONS = ("GBA", "BAS", "LIT", "CEN", "CUY", "NOA", "NEA", "COM", "PAT")


def write_files(folder):
    folder.mkdir()
    for write in (write_generation, write_fuel, write_indices, _old_generation, _capacity, _regions, _curve, _agents):
        write(folder)
    title = [["COSTO MARGINAL OPERADO MEDIO MENSUAL"], *[[]] * 10]
    header = ["FECHA", "HORA", "MAQUINA", "Costo Marginal Operado $/MWh"]
    write_workbook(folder / "cost.xlsx", [*title, header, ["unreadable", "as", "it is", "never read"]])
    (folder / "notes.pdf").write_bytes(b"%PDF-1.4" + bytes(range(256)))
    (folder / "notes.txt").write_text('"A quote, left\nopen, in prose, of no table\n')
    return folder


def write_workbook(path, *sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as workbook:
        for rows in sheets:
            sheet = workbook.add_worksheet()
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)


def write_generation(folder, machines=MACHINES, name="generation.xlsx", earlier=None):
    header = ["AÑO", "MES", "MAQUINA", "CENTRAL", "AGENTE", "AGENTE DESCRIPCION", "REGION", "TIPO MAQUINA"]
    rows = [
        [month.year, month.start, machine, plant, f"{plant}GENG", f"{plant} S.A.", *rest, mw * len(month.hours)]
        for month, listed in ((NEW - 1, earlier or machines), (NEW, machines))
        for machine, plant, *rest, mw in listed
    ]
    top = [["GENERACIÓN TOTAL PASO MENSUAL"], *[[]] * 19, [*header, "TECNOLOGIA", "GENERACION NETA"]]
    write_workbook(folder / name, top + rows)


def write_fuel(folder, burned=BURNED, imports_mw=20):
    months = (OLD, NEW)
    summary = [
        ["BALANCE OFERTA", "", *(month.start for month in months)],
        ["MWh", "IMPORTACION", *(imports_mw and imports_mw * len(month.hours) for month in months)],
        ["MWh", "OFERTA TOTAL", *(650 * len(month.hours) for month in months)],
    ]
    header = ["MES", "MAQUINA", "CENTRAL", "TECNOLOGIA", "COMBUSTIBLE", "CONSUMO", "ENERGÍA GENERADA [MWh]"]
    rows = [
        [month.start, *names, rate * mw * len(month.hours), mw * len(month.hours)]
        for month in months
        for *names, mw, rate in burned
    ]
    write_workbook(folder / "fuel.xlsx", [*summary, *[[]] * 55, header, *rows])


def write_indices(folder, last_quote=date(2023, 1, 31)):
    """The dollar is 100 until it doubles on Wednesday 8 February 2023. Heating oil is 3 US$/gal."""
    days = [first + timedelta(n) for first in (date(2019, 12, 1), date(2022, 10, 1)) for n in range(160)]
    days = [day for day in days if day.weekday() < 5]
    header = ["", "", "Fecha", "Tipo de Cambio de Referencia - en Pesos - por Dólar"]
    rates = [["", "", day, 200 if day >= date(2023, 2, 8) else 100] for day in days]
    write_workbook(folder / "dollar.xlsx", [[], [], [], header, *rates])
    write_workbook(
        folder / "oil.xlsx",
        [["Date", "Cushing, OK WTI Spot Price FOB (Dollars per Barrel)"], *([day, 80] for day in days)],
        [
            ["Back to Contents"],
            ["Date", "New York Harbor No. 2 Heating Oil Spot Price FOB (Dollars per Gallon)"],
            *([day, 3] for day in days if day <= last_quote),
        ],
    )


def _old_generation(folder):
    header = (
        "\ufeffanio,mes,maquina,central,agente,agente_descripcion,region,tipo_maquina,tecnologia,generacion_neta_MWh"
    )
    rows = (
        f"2020,02,{machine},{plant},{plant}GENG,{plant} S.A.,{','.join(rest)},{mw * 696},2020-02"
        for machine, plant, *rest, mw in MACHINES
    )
    _write(folder / "old.csv", f"{header},indice_tiempo", *rows)


def _capacity(folder):
    installed = ["RIOS,A,TG,Ciclos Combinados,260", "RIOS,A,TV,Ciclos Combinados,140", "LOMA,A,TG,Turbina a gas,120"]
    installed += ["PUER,,TV,Turbovapor,100", "ATOM,A,NU,Nuclear,120", "DIQU,A,HB,Hidráulica,200"]
    rows = ["LOMA,A,TG,Turbina a gas,60,2019-09", *(f"{row},2019-12" for row in installed * 2)]
    _write(
        folder / "installed.csv", "central,agente,tipo_maquina,tecnologia,potencia_instalada_mw,indice_tiempo", *rows
    )
    _write(folder / "plants.csv", "id,Name,Fueltype,Capacity", "VIEN,Viento,onwind,80", "RIOS,Ríos,CCGT,500")


def _regions(folder):
    """Each region takes 60 MW before noon and 80 after. The dates are ten years early."""
    rows = (
        f"AR.{region};{hour.replace(year=2013)};{region};{60 if hour.hour < 12 else 80}"
        for region in REGIONS
        for hour in NEW.hours
    )
    _write(folder / "regions.csv", "region_code;time;region_name;Electricity demand", *rows)


def _curve(folder):
    """Downloads made at 20:00, with that of the 7th missing and one wild reading. Half hours keep them short."""

    def mw(end):
        return "500,5" if (end - timedelta(minutes=1)).hour < 12 else "1001"

    (folder / "curve").mkdir()
    for day in (OLD.start + timedelta(n) for n in range(30) if n != 6):
        ends = [day + timedelta(minutes=30 * n) for n in range(1, 49)]
        today = {end: mw(end) for end in ends[:40]} | {datetime(2020, 2, 28, 11): "16800000"}
        rows = (f"{end:%d/%m/%Y %H:%M};{today.get(end, '')};{mw(end)};{mw(end)};1" for end in ends)
        _write(folder / "curve" / f"{day:%m-%d}.csv", "Fecha Hora;Dem Hoy;Dem Ayer;Dem Sem Ant;Predespacho", *rows)


def _agents(folder):
    with duckdb.connect(folder / "agents.duckdb") as database:
        database.execute(
            """
            create table "it's ""demand" as from (values
                ('2020-02', 'CIUDAD-D', 'Ciudad', 'DI', 'GRAN BS.AS.', 417601.0),
                ('2020-02', 'CIUDAD-D', 'Ciudad', 'DI', 'GRAN BS.AS.', -1.0),
                ('2020-02', 'LOMAGENG', 'LOMA S.A.', 'AG', 'COMAHUE', 20880.0)
            ) as t(indice_tiempo, agente_nemo, agente_descripcion, tipo_agente, region, demanda_MWh)
            """
        )


def _write(path, *lines):
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
