using System.Text.Json;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck;

/// <summary>The member <c>model</c> of <c>codecheck inspect</c>, in SI base units. What the file does not give is null.</summary>
internal static class ModelJson
{
    public static void WriteModel(this Utf8JsonWriter json, InspectedModel? model)
    {
        if (model is null)
        {
            json.WriteNull("model");
            return;
        }

        json.WriteObject("model", () =>
        {
            json.WriteString("program", model.Structure.Program);
            json.WriteString("command", model.Command);
            json.WriteObjects("storeys", model.Structure.Levels, level =>
            {
                json.WriteName(level.Name, level.Source);
                json.WriteRounded("elevation", level.Elevation);
            });
            json.WriteObject("counts", () => model.Counts.ToList().ForEach(count => json.WriteNumber(count.What.Key, count.Count)));
            WriteSections(json, model);
            WriteLoading(json, model.Structure);
            json.WriteStrings("unstated", model.Unstated.Select(part => part.Key));
            json.WriteObjects("not_modelled", model.NotModelled, omission =>
            {
                json.WriteText("what", omission.What);
                json.WriteStrings("bears_on", omission.BearsOn.Select(bearing => bearing.Key));
                json.WriteStrings("sources", omission.Sources.Select(source => source.ToString()));
            });
            json.WriteStrings("other_tables", model.OtherTables);
        });
    }

    private static void WriteSections(Utf8JsonWriter json, InspectedModel model)
    {
        json.WriteObjects("materials", model.Materials, material =>
        {
            json.WriteName(material.Name, material.Source, ModelTerms.Of(material.Kind));
            json.WriteRounded("strength", material.Strength?.Value);
            json.WriteRounded("elastic_modulus", material.ElasticModulus);
            json.WriteRounded("unit_weight", material.UnitWeight);
        });
        json.WriteObjects("frame_sections", model.FrameSections, used =>
        {
            json.WriteName(used.Section.Name, used.Section.Source, ModelTerms.Of(used.Section.Shape));
            json.WriteString("material", used.Section.Material?.Name);
            json.WriteRounded("width", used.Section.Width?.Value);
            json.WriteRounded("depth", used.Section.Depth?.Value);
            json.WriteNumber("members", used.Members);
        });
        json.WriteObjects("shell_sections", model.ShellSections, used =>
        {
            json.WriteName(used.Section.Name, used.Section.Source, ModelTerms.Of(used.Section.Action));
            json.WriteString("material", used.Section.Material?.Name);
            json.WriteRounded("thickness", used.Section.Thickness?.Value);
            json.WriteNumber("members", used.Members);
        });
    }

    private static void WriteLoading(Utf8JsonWriter json, Structure structure)
    {
        json.WriteObjects("patterns", structure.Patterns, pattern =>
        {
            json.WriteName(pattern.Name, pattern.Source, ModelTerms.Of(pattern.Kind));
            json.WriteRounded("self_weight", pattern.SelfWeight);
        });
        if (structure.MassSource is { } mass)
        {
            json.WriteObject("mass_source", () =>
            {
                json.WriteString("source", mass.Source.ToString());
                json.WriteBoolean("elements", mass.FromElements);
                json.WriteBoolean("added_mass", mass.FromAddedMass);
                json.WriteParts("loads", mass.Loads.Select(load => new Factored<string>(load.Item.Name, load.Factor)));
            });
        }
        else
        {
            json.WriteNull("mass_source");
        }

        json.WriteObjects("cases", structure.Cases, loadCase => json.WriteName(loadCase.Name, loadCase.Source, ModelTerms.Of(loadCase)));
        json.WriteObjects("combinations", structure.Combinations, combination =>
        {
            json.WriteName(combination.Name, combination.Source, ModelTerms.Of(combination.Kind));
            json.WriteParts("parts", combination.Parts);
        });
    }

    private static void WriteName(this Utf8JsonWriter json, string name, SourceLocation source, Term? kind = null)
    {
        json.WriteString("name", name);
        json.WriteString("source", source.ToString());
        if (kind is not null)
        {
            json.WriteString("kind", kind.Key);
        }
    }

    private static void WriteParts(this Utf8JsonWriter json, string name, IEnumerable<Factored<string>> parts) =>
        json.WriteObjects(name, parts, part =>
        {
            json.WriteString("name", part.Item);
            json.WriteRounded("factor", part.Factor);
        });
}
