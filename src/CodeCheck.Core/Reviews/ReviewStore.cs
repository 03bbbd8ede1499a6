using System.Text;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>Changes a review file. Each change reads the file anew and replaces it whole, one program at a time.</summary>
internal sealed class ReviewStore(string path, IReadOnlyList<Language> languages)
{
    /// <summary>Adds the questions, and if asked the unmet checks, that have no entry for their present inputs. Gives how many.</summary>
    public int AddOpen(AuditResult result, bool withDeviations)
    {
        var count = 0;
        Edit((file, text) =>
        {
            var decidable = result.Findings.Where(ReviewFile.TakesDecision).DistinctBy(finding => finding.Key).ToList();
            if (file.Entries.Find(entry => entry is { Decision: not null, Inputs: null } && !decidable.Exists(finding => finding.Key == entry.Key)) is { } stray)
            {
                throw new InputException(stray.Node.Where, new(
                    "No question, failure or warning has this rule, subject and case.", "Κανένα ερώτημα, μη πληρούμενος έλεγχος ή επισήμανση δεν έχει αυτόν τον κανόνα, το στοιχείο και την περίπτωση."));
            }

            foreach (var finding in decidable)
            {
                var current = file.CurrentEntry(finding);
                var loose = file.EntriesFor(finding).FirstOrDefault(entry => entry is { Decision: not null, Inputs: null })
                    ?? (current is null ? file.EntriesFor(finding).FirstOrDefault(entry => entry.Decision is null) : null);
                if (loose is not null)
                {
                    text.Bind(loose, finding);
                }
                else if (current is null && (finding.Status == Status.Review || withDeviations || file.EntriesFor(finding).Any()))
                {
                    text.Add(finding);
                    count++;
                }
            }

            return count == 0 || text.Bytes <= Limits.QuestionBytes ? true : throw TooManyEntries(count);
        });
        return count;
    }

    /// <summary>
    /// Records a decision, or with null withdraws it. False, with nothing written, if the file's decision is no longer
    /// <paramref name="seen"/>: someone else has answered meanwhile.
    /// </summary>
    public bool Record(Finding finding, ReviewerDecision? decision, ReviewerDecision? seen) => Edit((file, text) =>
    {
        var entry = file.CurrentEntry(finding);
        if (entry?.Decision != seen)
        {
            return false;
        }

        if (entry is null)
        {
            text.Add(finding, decision);
        }
        else
        {
            text.Rewrite(entry, finding, decision);
        }

        return true;
    });

    private bool Edit(Func<ReviewFile, ReviewText, bool> change)
    {
        using var turn = FileLock.Take(path);
        var stored = ReviewFile.ReadIfBegun(path);
        var file = stored ?? new ReviewFile(ReviewText.Starter(languages), Path.GetFileName(path));
        var text = new ReviewText(file, languages);
        var isChanged = change(file, text);
        if (isChanged && text.Finish() is var edited && edited != stored?.Text)
        {
            AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(edited)));
        }

        return isChanged;
    }

    private InputException TooManyEntries(int count)
    {
        const long Most = Limits.QuestionBytes / Limits.Megabyte;
        return new(new(path), new(
            $"Nothing is written: {count} more entries would take the file past {Most} MB. "
                + "Leave out --deviations, or answer in 'codecheck serve', which adds only what you answer.",
            $"Δεν γράφτηκε τίποτα: με {count} νέες εγγραφές το αρχείο θα ξεπερνούσε τα {Most} MB. "
                + "Παραλείψτε το --deviations ή απαντήστε στο «codecheck serve», που προσθέτει μόνο ό,τι απαντάτε."));
    }
}
