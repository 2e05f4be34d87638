"""What every lesson is made of: beats, steps, shapes, sentences. It knows no lesson."""
