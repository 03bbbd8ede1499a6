using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

internal static class SpectrumReader
{
    public static Definitions<SpectrumFunction> Read(Draft draft)
    {
        var spectra = new Definitions<SpectrumFunction>("FUNCTION");
        foreach (var entry in draft.Text.Entries("FUNCTION").FindAll(entry => entry["FUNCTYPE"]?.Is("SPECTRUM") == true))
        {
            var spectrum = new SpectrumFunction(entry.Name, entry["DAMPRATIO"]?.NotNegative(), Points(entry), entry.Source)
            {
                Code = entry["SPECTYPE"] is { } type && !type.Is("USER") ? type.Text : null,
                Parameters = Parameters(entry),
            };
            if (spectrum.Points.Count == 0)
            {
                entry.Omit(Omissions.SpectrumWithoutPoints, Bearing.Load);
            }
            else if (spectrum.Code is null)
            {
                entry.Close(Bearing.Load, HarmlessKeys.Notes);
            }

            draft.Structure.Spectra.Add(spectra.Add(entry, spectrum));
        }

        return spectra;
    }

    private static List<SpectrumPoint> Points(Entry entry)
    {
        var points = new List<SpectrumPoint>();
        foreach (var statement in entry.Statements)
        {
            var (numbers, source) = (statement.Find("TIMEVAL")?.Parts ?? [], statement.Source);
            double At(int index) => Token.Parse(numbers[index]) ?? throw Errors.NotANumber(source, numbers[index]);
            for (var i = 0; i < numbers.Length; i += 2)
            {
                if (i + 1 == numbers.Length || At(i) < (points.Count == 0 ? 0 : points[^1].Period))
                {
                    throw Errors.BadSpectrum(source);
                }

                points.Add(points.Count < Limits.RecordPoints
                    ? new(At(i), At(i + 1), source)
                    : throw Limits.Passed(source, Limits.RecordPoints, new("points of a spectrum", "σημεία ανά φάσμα")));
            }
        }

        return points;
    }

    // Whatever keys are still unread.
    private static Dictionary<string, string> Parameters(Entry entry)
    {
        var parameters = new Dictionary<string, string>();
        foreach (var statement in entry.Statements)
        {
            for (var i = 1; i + 1 < statement.Words.Length; i++)
            {
                if (statement.Marks[i] == Mark.UnreadKey)
                {
                    parameters[statement.Words[i]] = statement.Words[++i];
                }
            }
        }

        return parameters;
    }
}
